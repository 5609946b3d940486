/** WebKit on Linux has no name for the key while Shift is held. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}

/** Whether a key belongs to an input method. Safari ends a composition first, and marks its last key only by this code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
