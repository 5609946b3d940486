import { stateAt } from '../../src/flow/addresses.js';
import type { Flow } from '../../src/flow/flow.js';
import { resubmit, submitterOf } from '../../src/forms/stand-in.js';
import { clickedUrl } from '../../src/router/links.js';
import type { Data } from '../../src/store/json.js';
import type { Fields } from './fields.js';

type Source = HTMLElement &
  Partial<Pick<HTMLButtonElement, 'form' | 'type' | 'value' | 'name'>> & { loading?: boolean; checked?: boolean };

type Button = Source & NonNullable<ReturnType<typeof submitterOf>>;

const buttonOf = (event: Event): Button | null =>
  event.type === 'submit' ? (submitterOf(event as SubmitEvent) as Button | null) : null;

/** `$event` holds data only. */
function describe(event: Event, source: Source): Data {
  const { value, name, checked } = event.target as Source;
  const { submitter } = event as SubmitEvent & { submitter?: Source };
  const plain = {
    type: event.type,
    key: (event as KeyboardEvent).key,
    name: submitter?.name ?? name,
    value: submitter?.value ?? value,
    checked,
    data: { ...source.dataset },
  };
  // A form's members may be hidden by fields of the same names.
  const copy = (data: unknown): unknown =>
    JSON.parse(JSON.stringify(data ?? null, (_, item: unknown) => (item instanceof Node ? undefined : item)) ?? 'null');
  try {
    return { ...(copy(plain) as Data), detail: event instanceof CustomEvent ? copy(event.detail) : null };
  } catch {
    return copy(plain) as Data;
  }
}

/** Starts actions from `on-<event>` attributes, and follows links to the flow's own states in every mode. */
export class Handlers {
  /** The latest submit by a button with an `on-click`, whose action runs in place of the form's. */
  #claimed?: Event;
  /** The form or widget whose submit started the latest action, and whether the user has edited anything since. */
  #last?: { target: Element; button?: Button | null; isEdited?: boolean };
  #isRetrying = false;

  constructor(
    private readonly flow: Flow,
    private readonly fields: Fields,
    private readonly view: HTMLElement,
    types: Set<string>,
    private readonly signal: AbortSignal,
  ) {
    // From the root, so as to hear of a submit before a <ui-form> does.
    const root = view.getRootNode();
    for (const type of new Set([...types, 'submit', 'ui-submit']))
      root.addEventListener(type, (event) => this.#onEvent(event), { capture: true, signal });
    view.addEventListener('input', () => this.#last && (this.#last.isEdited = true), { capture: true, signal });
    view.addEventListener('click', (event) => this.#onLink(event), { signal });
    // A form with nowhere to go would reload the host page, with its values in the address.
    const stay = (event: Event): unknown =>
      (event.target as Element).matches('[action], [method=dialog], :has([formaction], [formmethod])') ||
      event.preventDefault();
    view.addEventListener('submit', stay, { signal });
  }

  /** Tries the failed action again. Edits go through their form first, to be checked and to reach `$event`. */
  retry(): void {
    const { target, button, isEdited } = this.#last ?? {};
    const form = target?.closest('form') ?? target?.shadowRoot?.querySelector('form') ?? target?.querySelector('form');
    if (!isEdited || !form?.isConnected) return void this.flow.retry();
    this.#isRetrying = true;
    resubmit(form, button ?? null);
    this.#isRetrying = false;
  }

  #onEvent(event: Event): void {
    const { type } = event;
    // This one is about a submit that is still being dispatched.
    if (type === 'ui-submit' && this.#claimed?.eventPhase) return event.preventDefault();
    const button = buttonOf(event);
    if (button?.hasAttribute('on-click')) {
      this.#claimed = event;
      return this.#await(event, event.target!, () => this.#start(event, button, 'on-click'));
    }
    const path = event
      .composedPath()
      .filter((node): node is Source => node instanceof Element && this.view.contains(node));
    const source = path
      .slice(0, event.bubbles ? undefined : 1)
      .find((node) => Element.prototype.hasAttribute.call(node, `on-${type}`));
    // A submit button's action waits for its form's checks.
    if (!source || (type === 'click' && source.type === 'submit' && source.form && !source.hasAttribute('href')))
      return;
    this.#await(event, source, () => this.#start(event, source, `on-${type}`));
  }

  /** Acts once an event has reached an element, so that the element has had its own say first. */
  #await(event: Event, element: EventTarget, act: () => unknown): void {
    element.addEventListener(event.type, (seen) => seen === event && act(), { once: true, signal: this.signal });
  }

  async #start(event: Event, source: Source, attribute: string): Promise<void> {
    const { flow, fields } = this;
    const isPress = event.type === 'click' && source.matches('a, button, ui-button');
    if (event.type === 'submit' || isPress || this.#isRetrying) event.preventDefault();
    if (event.type === 'click' && !this.#passes(source)) return;
    fields.push();
    fields.passwords.noteValues(fields.controls);

    const isSubmit = event.type.endsWith('submit');
    const button = buttonOf(event);
    const described = describe(event, source);
    const wasBusy = flow.now.busy;
    if (!wasBusy) this.#last = isSubmit ? { target: event.target as Element, button } : undefined;
    const work =
      isSubmit && this.#isRetrying
        ? flow.retry(described.detail)
        : flow.run(source.getAttribute(attribute)!, described);
    const pressed = button ?? source;
    if (wasBusy || pressed.loading !== false) return;
    pressed.loading = true;
    await work;
    pressed.loading = false;
  }

  /** A submit button that is in no form answers for the fields that are in none. */
  #passes(source: Source): boolean {
    if (source.type !== 'submit' || source.matches('[formnovalidate], [href]')) return true;
    return this.fields.controls.every((control) => control.form || control.reportValidity());
  }

  #onLink(event: MouseEvent): void {
    const link = clickedUrl(event) && (event.composedPath() as Element[]).find((node) => node.matches?.('a[href]'));
    const destination = stateAt(this.flow.definition, link?.getAttribute('href')!.replace(/^#!?/, ''));
    if (!destination) return;
    event.preventDefault();
    void this.flow.go(destination);
  }
}
