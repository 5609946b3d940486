import type { ReactiveController, ReactiveElement } from 'lit';

type Host = ReactiveElement & { labels: NodeList; label?: string };

/**
 * The name and description that the page gives a control from outside: `<label>`, `aria-labelledby` and
 * `aria-describedby`. Ids do not reach into a shadow root, so their text is copied, on connecting and on focus.
 */
export class OutsideName implements ReactiveController {
  name = '';
  description = '';

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  hostConnected(): void {
    // A label that comes after the control may not have been added yet.
    if (this.#isReferenced()) queueMicrotask(this.refresh);
  }

  readonly refresh = (): void => {
    const { host } = this;
    const labels = host.label || !this.#isReferenced() ? [] : host.labels;
    const name =
      this.#textOf(this.#named('aria-labelledby')) || (host.getAttribute('aria-label') ? '' : this.#textOf(labels));
    const description = this.#textOf(this.#named('aria-describedby')) || (host.getAttribute('aria-description') ?? '');
    if (name === this.name && description === this.description) return;
    this.name = name;
    this.description = description;
    host.requestUpdate();
  };

  /** Finding labels searches the page, so it is done only where there can be one. */
  #isReferenced(): boolean {
    return this.host.matches('[id], [aria-labelledby], [aria-describedby], label *');
  }

  #named(attribute: string): Node[] {
    const root = this.host.getRootNode() as Partial<Document>;
    return (this.host.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap((id) => root.getElementById?.(id) ?? []);
  }

  #textOf(nodes: Iterable<Node>): string {
    const text = (node: Node): string => {
      if (node === this.host || (node instanceof Element && node.matches('[aria-hidden=true], script, style')))
        return '';
      return node instanceof Text ? node.data : [...node.childNodes].map(text).join('');
    };
    return [...nodes].map(text).join(' ').replace(/\s+/g, ' ').trim();
  }
}
