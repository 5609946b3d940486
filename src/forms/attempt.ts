import { shared } from '../store/shared.js';

const attempts = shared('attempts', () => ({ open: 0 }));

/** Submits a form on the user's behalf. */
export function attemptSubmit(form: HTMLFormElement, submitter?: HTMLElement): void {
  attempts.open++;
  try {
    // A field named "requestSubmit" hides the form's member of that name.
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  } finally {
    attempts.open--;
  }
}

/**
 * Calls `show` when the control has stopped a submission or been reported, but not after a quiet `checkValidity()`.
 * The `invalid` event is the same for all, so they are told apart by who fired it and by whether focus then moved.
 */
export function whenReported(control: HTMLElement, show: () => void): void {
  const onInvalid = (event: Event): void => {
    if (attempts.open) return show();
    const root = control.getRootNode() as Document;
    const focused = root.activeElement;
    // With no script below it on the stack, a microtask runs while the event is still being dispatched.
    queueMicrotask(() => (event.eventPhase !== Event.NONE || root.activeElement !== focused) && show());
  };
  // Capturing, it notes the focus before the page's own listeners can move it.
  control.addEventListener('invalid', onInvalid, true);
}
