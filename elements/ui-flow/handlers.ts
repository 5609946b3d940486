import type { Data } from '../../src/store/json.js';
import { APP } from '../../src/router/address.js';
import { clickedUrl } from '../../src/router/links.js';
import type { Session } from './session.js';

type Source = HTMLElement &
  Partial<Pick<HTMLButtonElement, 'form' | 'type' | 'value' | 'name'>> & { loading?: boolean; checked?: boolean };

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

/** A submit button answers for its form, or for the fields that are in none. */
function passes(source: Source, { fields }: Session): boolean {
  if (source.type !== 'submit' || source.matches('[formnovalidate], [href]')) return true;
  return fields.controls.filter(({ form }) => form === source.form).every((control) => control.reportValidity());
}

async function handle(event: Event, source: Source, session: Session): Promise<void> {
  if (event.type === 'submit' || (event.type === 'click' && source.matches('a, button, ui-button')))
    event.preventDefault();
  if (event.type === 'click' && !passes(source, session)) return;
  session.fields.push();
  const { flow } = session;
  const wasBusy = flow.now.busy;
  const work = flow.run(source.getAttribute(`on-${event.type}`)!, describe(event, source));
  const { submitter } = event as SubmitEvent;
  const pressed = (submitter?.closest('ui-button') ?? source) as Source;
  if (wasBusy || pressed.loading !== false) return;
  pressed.loading = true;
  await work;
  pressed.loading = false;
}

/** Starts actions from `on-<event>` attributes, and follows links to the flow's own states in every mode. */
export function listen(session: Session, view: HTMLElement, types: Set<string>, signal: AbortSignal): void {
  const onEvent = (event: Event): void => {
    const path = event.composedPath().filter((node): node is Source => node instanceof Element && view.contains(node));
    const source = path
      .slice(0, event.bubbles ? undefined : 1)
      .find((node) => Element.prototype.hasAttribute.call(node, `on-${event.type}`));
    // From there and not from here, so that the element has had its own say first.
    const once = (seen: Event): unknown => seen === event && handle(event, source!, session);
    source?.addEventListener(event.type, once, { once: true, signal });
  };
  for (const type of types) view.addEventListener(type, onEvent, { capture: true, signal });

  const onClick = (event: MouseEvent): void => {
    const link = clickedUrl(event) && (event.composedPath() as Element[]).find((node) => node.matches?.('a[href]'));
    const address = /^(?:#!?)?(\/(?!\/).*)/.exec(link?.getAttribute('href') ?? '')?.[1];
    const destination = address && session.locator.find(new URL(APP + address));
    if (!destination) return;
    event.preventDefault();
    void session.flow.go(destination);
  };
  view.addEventListener('click', onClick, { signal });
}
