import { attemptSubmit } from './attempt.js';

const BLOCKING = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** What Enter in a field does, by the HTML standard's rules, counting custom controls as well as native ones. */
export function submitImplicitly(form: HTMLFormElement): void {
  // A field named "elements" hides the form's member of that name.
  const { prototype } = HTMLFormElement;
  const controls = [...Reflect.get(prototype, 'elements', form)] as HTMLInputElement[];
  // `elements` leaves image buttons out.
  const images = [...prototype.querySelectorAll.call(form, 'input[type=image]')] as HTMLInputElement[];
  const [button] = [
    ...controls.filter((control) => control.type === 'submit' && !control.hasAttribute('href')),
    ...images,
  ].sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  if (button) button.click();
  else if (controls.filter((control) => BLOCKING.test(control.type)).length < 2) attemptSubmit(form);
}
