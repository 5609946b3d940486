import type { ReactiveController, ReactiveElement } from 'lit';

type Host = ReactiveElement & { labels: NodeList; label?: string };

/**
 * The name and description that the page gives a control from outside: `<label>`, `aria-labelledby` and
 * `aria-describedby`. Ids do not reach into a shadow root, so their text is copied. They are looked for on
 * connecting and on focus, and followed from then on.
 */
export class OutsideName implements ReactiveController {
  name = '';
  description = '';

  #observer?: MutationObserver;
  #ariaLabel: string | null = null;

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  hostConnected(): void {
    // A label that comes after the control may not have been added yet.
    if (this.#isReferenced()) queueMicrotask(this.refresh);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    const before = this.#ariaLabel;
    this.#ariaLabel = this.host.getAttribute('aria-label');
    if (this.host.hasUpdated && before !== this.#ariaLabel) this.refresh();
  }

  readonly refresh = (): void => {
    const { host } = this;
    const labels = host.label || !this.#isReferenced() ? [] : host.labels;
    const name =
      this.#textOf(this.#named('aria-labelledby')) || (host.getAttribute('aria-label') ? '' : this.#textOf(labels));
    const description = this.#textOf(this.#named('aria-describedby')) || (host.getAttribute('aria-description') ?? '');
    this.#follow([...labels, ...this.#named('aria-labelledby'), ...this.#named('aria-describedby')]);
    if (name === this.name && description === this.description) return;
    this.name = name;
    this.description = description;
    host.requestUpdate();
  };

  #follow(sources: Node[]): void {
    this.#observer?.disconnect();
    for (const source of this.host.isConnected ? sources : []) {
      this.#observer ??= new MutationObserver(this.refresh);
      this.#observer.observe(source, { subtree: true, childList: true, characterData: true });
    }
  }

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
