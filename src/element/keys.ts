/** Whether a key belongs to an input method. Safari ends a composition first, and marks its last key only by this code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
