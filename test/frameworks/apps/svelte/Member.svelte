<script lang="ts">
  import { store } from '@org/widgets/store';
  import { fromStore } from './from-store';

  const member = fromStore(() => store.member);
</script>

<p id="greeting">Hello, {$member?.name ?? 'guest'}</p>
