import type { Report } from './field.js';

/** The report of a required field that is empty, in the words that the browser has for a native one of this kind. */
export function missing(kind: 'select' | 'radio' | 'file' | 'text'): Pick<Report, 'validity' | 'validationMessage'> {
  const native = document.createElement(kind === 'select' ? 'select' : 'input');
  native.setAttribute('type', kind);
  // A radio button is only ever missing from a named group.
  Object.assign(native, { name: kind, required: true });
  return { validity: { valueMissing: true }, validationMessage: native.validationMessage };
}
