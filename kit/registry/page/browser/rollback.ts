// Withdrawing and restoring a version. The token is only ever in its field and in the request's header.
import type { UiDialog } from '@org/widgets/ui-dialog';
import type { UiForm } from '@org/widgets/ui-form';
import type { UiInput } from '@org/widgets/ui-input';
import { toast } from '@org/widgets/ui-toast';
import { effectsOf, isPrerelease } from './ranges.js';
import { postChange, type Failure } from './requests.js';
import { state } from './state.js';
import { loadWidget } from './widget.js';

const dialog = (): UiDialog | null => document.querySelector<UiDialog>('#confirmation');
const field = (name: string): UiInput => dialog()!.querySelector<UiInput>(`[name=${name}]`)!;

function explain(version: string, withdrawn: boolean): string {
  const ranges = isPrerelease(version) ? `Only ranges that ask for a pre-release, such as ^${version},` : 'Ranges';
  return withdrawn
    ? `This undoes the rollback. ${ranges} can resolve to it again.`
    : `${ranges} ${isPrerelease(version) ? 'are affected' : 'will pass over it'}. Pages that name ${version} exactly keep it, and you can restore it at any time.`;
}

export function confirmChange(version: string): void {
  const { name = '', versions = [] } = state.widget;
  const { withdrawn } = versions.find((one) => one.version === version)!;
  const effects = effectsOf(versions, version);
  const emptied = effects.filter(({ after }) => !after).map(({ range }) => range);
  state.change = {
    action: withdrawn ? 'restore' : 'rollback',
    verb: withdrawn ? 'Restore' : 'Roll back',
    name,
    version,
    explanation: explain(version, withdrawn),
    effects,
    warning: emptied.length ? `Pages that ask for ${emptied.join(' or ')} will get no widget.` : undefined,
  };
  dialog()!.open = true;
}

async function send(form: UiForm): Promise<void> {
  const change = state.change!;
  const { action, name, version, isBusy } = change;
  if (isBusy) return;
  const [token, asking] = [field('token'), dialog()!];
  Object.assign(change, { isBusy: true, error: undefined });
  try {
    await postChange(action, name, version, token.value.trim(), field('user').value.trim());
    await loadWidget();
    asking.close();
    toast(`${name} ${version} is ${action === 'rollback' ? 'withdrawn' : 'restored'}.`, { variant: 'success' });
  } catch (error) {
    const { status, message } = error as Failure;
    if (status === 401) {
      form.setErrors({ token: 'The registry does not know this token.' });
      token.focus();
      token.select();
    } else change.error = message;
    // Someone else has made the change, so the list behind is out of date.
    if (status === 409) await loadWidget();
  } finally {
    change.isBusy = false;
  }
}

export function followConfirmation(): void {
  document.addEventListener('submit', (event) => {
    event.preventDefault();
    void send((event.target as Element).closest('ui-form')!);
  });
  // A dialog's events do not bubble, so these capture.
  const whenDialog = (type: string, listener: (event: Event) => void): void =>
    document.addEventListener(type, (event) => event.target === dialog() && listener(event), true);
  whenDialog('ui-request-close', (event) => state.change?.isBusy && event.preventDefault());
  whenDialog('ui-close', () => {
    const user = field('user').value;
    dialog()!.querySelector('form')!.reset();
    field('user').value = user;
  });
}
