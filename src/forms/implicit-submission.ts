import { afterDispatch } from '../element/after-dispatch.js';
import { attemptSubmit } from './attempt.js';
import { controlsOf, isBlocking, isSubmitButton } from './stand-in.js';

type Control = HTMLElement & { form: HTMLFormElement | null };

/**
 * Does what Enter does in a native field, counting custom controls as well. Call it on `keypress`, which a cancelled
 * `keydown` or a composition never reaches. `commit` runs first, to fire a `change` that is due.
 */
export function submitOnEnter(field: Control, event: KeyboardEvent, commit?: () => void): void {
  if (event.key !== 'Enter') return;
  afterDispatch(event, () => {
    commit?.();
    const { form } = field;
    if (!form) return;
    const controls = controlsOf(form);
    // A form's elements leave image buttons out.
    const images = [...(field.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=image]')];
    const [button] = [...controls.filter(isSubmitButton), ...images.filter((image) => image.form === form)].sort(
      (a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1),
    );
    if (button) button.click();
    else if (isBlocking(field) && controls.filter(isBlocking).length < 2) attemptSubmit(form);
  });
}
