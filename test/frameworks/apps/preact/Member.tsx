import { store } from '@org/widgets/store';
import { useStore } from './use-store';

export function Member() {
  const member = useStore(() => store.member);
  return <p id="greeting">Hello, {member?.name ?? 'guest'}</p>;
}
