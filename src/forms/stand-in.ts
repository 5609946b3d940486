// The browser knows only native controls as a form's submitter, its default button, or a field that keeps Enter from
// submitting. So for the moment of a submission, a hidden native one stands in for a custom control.
import { shared } from '../store/shared.js';
import { attemptSubmit } from './attempt.js';

type Control = HTMLElement & { form: HTMLFormElement | null; type?: string; isInert?: boolean };

const BLOCKING = /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/;

/** Each root that holds custom controls of a form has one listener, however many they are. */
const { roots, counts, standIns } = shared('stand-ins', () => ({
  roots: new WeakMap<Control, Node>(),
  counts: new WeakMap<Node, number>(),
  standIns: new WeakSet<EventTarget>(),
}));

export function controlsOf(form: HTMLFormElement): Control[] {
  // A field named "elements" hides the form's member of that name.
  return [...Reflect.get(HTMLFormElement.prototype, 'elements', form)].filter((one) => !isStandIn(one)) as Control[];
}

export function isSubmitButton(control: Control): boolean {
  return control.type === 'submit' && !control.hasAttribute('href');
}

/** A form with no button and two such fields is not submitted by Enter. */
export function isBlocking(control: Control): boolean {
  return BLOCKING.test(control.type ?? '');
}

export function isStandIn(target: EventTarget | null): boolean {
  return standIns.has(target!);
}

function place<K extends 'button' | 'input'>(host: Control, tag: K): HTMLElementTagNameMap[K] {
  const standIn = document.createElement(tag);
  for (const { name, value } of host.attributes) {
    if (name === 'form' || (tag === 'button' && /^(name|value|form[a-z]+|data-[\w-]+)$/.test(name)))
      standIn.setAttribute(name, value);
  }
  standIn.style.display = 'none';
  standIns.add(standIn);
  return host.appendChild(standIn);
}

/** Submits again with an earlier submission's submitter, which may have been a stand-in or have gone since. */
export function resubmit(form: HTMLFormElement, button: Control | null): void {
  if (button?.form === form && button.localName.includes('-')) submitWith(button, form);
  else attemptSubmit(form, button?.form === form ? button : undefined);
}

/** The button that the user pressed. Ask while the event is being dispatched. */
export function submitterOf({ submitter }: SubmitEvent): Control | null {
  return (isStandIn(submitter) ? submitter!.parentElement : submitter) as Control | null;
}

/** Submits with a button's name, value and `form…` attributes. */
export function submitWith(button: Control, form: HTMLFormElement): void {
  const standIn = place(button, 'button');
  try {
    attemptSubmit(form, standIn);
  } finally {
    standIn.remove();
  }
}

/** Enter in a native field: the browser is about to look through the form. */
function onKeyPress(event: Event): void {
  const field = event.target as Control;
  if ((event as KeyboardEvent).key !== 'Enter' || !field.form || !field.matches('input, select')) return;
  const custom = controlsOf(field.form).filter(({ localName }) => localName.includes('-'));
  const host = custom.find(isSubmitButton) ?? custom.find(isBlocking);
  if (!host) return;
  const standIn = place(host, isSubmitButton(host) ? 'button' : 'input');
  standIn.disabled = !!host.isInert;
  setTimeout(() => standIn.remove());
}

/** Call it when a button or a text-like field joins or leaves a form, and when it is disconnected. */
export function watchEnter(control: Control): void {
  const count = (root: Node | undefined, step: number): void => {
    if (!root) return;
    counts.set(root, (counts.get(root) ?? 0) + step);
    root[counts.get(root) ? 'addEventListener' : 'removeEventListener']('keypress', onKeyPress, true);
  };
  const root = control.isConnected && control.form ? control.getRootNode() : undefined;
  count(root, 1);
  count(roots.get(control), -1);
  roots.set(control, root!);
}
