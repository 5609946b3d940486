import { isComposing } from '../element/keys.js';

/** Runs what Ctrl+Enter, Cmd+Enter or Escape stands for, and keeps that key from a form or dialog outside. */
export function onShortcut(event: KeyboardEvent, actions: { submit?: () => void; cancel?: () => void }): void {
  const isSubmit = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
  const action = isSubmit ? actions.submit : event.key === 'Escape' ? actions.cancel : undefined;
  if (!action || isComposing(event)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) action();
}

/** The text of the field that fired `input`. The event ends here, as it is no value of a form around the widget. */
export function typed(event: Event): string {
  event.stopPropagation();
  return (event.currentTarget as HTMLTextAreaElement).value;
}
