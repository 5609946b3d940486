import type { CSSResult } from 'lit';
import type { Control } from '../../src/forms/values.js';

let count = 0;

/** The words that name a group of controls, for the summary. */
export function labelOf(controls: Control[]): string {
  const [control] = controls as [Control];
  const legend = controls.length > 1 ? control.closest('fieldset')?.querySelector('legend') : undefined;
  const text = (node: Node): string =>
    node instanceof Element && node.matches('select, textarea, [data-error-for], [aria-hidden=true]')
      ? ''
      : node instanceof Text
        ? node.data
        : [...node.childNodes].map(text).join('');
  const outer = legend ?? control.labels?.[0] ?? (control.type === 'checkbox' ? control : undefined);
  const label = (!legend && (control.label || control.getAttribute('aria-label'))) || (outer ? text(outer) : '');
  return label
    .replace(/\s+/g, ' ')
    .replace(/[\s:*]+$/, '')
    .trim();
}

/** Shows messages beside controls. Ours show their own; a native one gets an element after it. */
export class Notes {
  readonly #shown = new Map<Control, { message: string; remove(): void }>();

  constructor(
    private readonly host: Element,
    private readonly styles: CSSResult,
  ) {}

  /** Shows exactly these, and takes any others away. */
  show(problems: { controls: Control[]; message: string }[]): void {
    for (const [control, { message, remove }] of this.#shown) {
      if (problems.some((one) => one.controls.at(-1) === control && one.message === message)) continue;
      remove();
      this.#shown.delete(control);
    }
    for (const { controls, message } of problems) {
      const last = controls.at(-1)!;
      if (!this.#shown.has(last)) this.#shown.set(last, { message, remove: this.#add(controls, message) });
    }
  }

  #add(controls: Control[], message: string): () => void {
    const last = controls.at(-1)!;
    const given = [...this.host.querySelectorAll<HTMLElement>('[data-error-for]')].find(
      ({ dataset }) => last.name && dataset.errorFor === last.name,
    );
    if (!given && 'error' in last) {
      last.error = message;
      return () => void (last.error === message && (last.error = ''));
    }
    const note = given ?? this.#create(last);
    note.role ??= 'alert';
    // Safari leaves an alert out of a description, but not what is inside one.
    const words = Object.assign(document.createElement('span'), {
      id: `ui-form-error-${++count}`,
      textContent: message,
    });
    note.replaceChildren(words);
    const mark = (isOn: boolean): void => {
      for (const control of controls) {
        const others =
          control
            .getAttribute('aria-describedby')
            ?.split(/\s+/)
            .filter((id) => id !== words.id) ?? [];
        const ids = [...others, ...(isOn ? [words.id] : [])].join(' ');
        if (ids) control.setAttribute('aria-describedby', ids);
        else control.removeAttribute('aria-describedby');
        // One of ours marks its own inner control.
        if (!('error' in control)) control.ariaInvalid = isOn ? 'true' : null;
      }
    };
    mark(true);
    return () => {
      mark(false);
      if (given) note.textContent = '';
      else note.remove();
    };
  }

  /** It goes after the label too, or it would become part of the control's name, or part the two. */
  #create(control: Control): HTMLElement {
    const note = document.createElement('span');
    note.dataset.errorFor = control.name;
    // The page has no styles of ours, so the note brings them in a shadow root.
    const root = note.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [this.styles.styleSheet!];
    root.append(Object.assign(document.createElement('slot'), { className: 'note' }));
    const next = control.nextElementSibling;
    (control.closest('label') ?? (next instanceof HTMLLabelElement && next.control === control ? next : control)).after(
      note,
    );
    return note;
  }
}
