import { pathOf } from '../router/address.js';
import { urlOf } from '../router/links.js';
import type { Navigator } from '../router/navigator.js';

const LINK = 'a[href], ui-button[href]';

/** Keeps `aria-current="page"` on the links to the present route, in the page and in open shadow roots. */
export class CurrentLinks {
  readonly #marked = new WeakSet<Element>();
  readonly #awaited = new Set<string>();
  #isStopped = false;
  readonly #observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      for (const node of type === 'attributes' ? [target] : addedNodes) if (node instanceof Element) this.#scan(node);
    }
  });

  constructor(private readonly navigator: Navigator) {}

  refresh(): void {
    if (!this.#isStopped) this.#scan(document);
  }

  stop(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
  }

  #scan(root: Element | Document | ShadowRoot): void {
    if (root instanceof Element) this.#visit(root);
    else this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: ['href'] });
    for (const element of root.querySelectorAll('*')) this.#visit(element);
  }

  #visit(element: Element): void {
    const tag = element.localName;
    // A button passes its own mark on to the link inside it.
    if (element.matches(LINK)) this.#mark(element);
    else if (element.shadowRoot) this.#scan(element.shadowRoot);
    else if (tag.includes('-') && !element.matches(':defined') && !this.#awaited.has(tag)) {
      this.#awaited.add(tag);
      const self = new WeakRef(this);
      void customElements.whenDefined(tag).then(() => self.deref()?.refresh());
    }
  }

  #mark(link: Element): void {
    const given = link.getAttribute('aria-current');
    if (this.#isCurrent(link)) {
      if (given === null) link.setAttribute('aria-current', 'page');
      if (given === null || given === 'page') this.#marked.add(link);
    } else if (this.#marked.delete(link)) link.removeAttribute('aria-current');
  }

  #isCurrent(link: Element): boolean {
    const { address, mode } = this.navigator;
    const url = /^#(?!!?\/)/.test(link.getAttribute('href')!) ? undefined : urlOf(link);
    const target = url && mode.toAddress(url);
    return !!target && !!address && leadsTo(target, address);
  }
}

/** A link with a query is current only while the address has that query too. One to a fragment never is. */
export function leadsTo(link: URL, address: URL): boolean {
  const hasQuery = [...link.searchParams].every(([key, value]) => address.searchParams.getAll(key).includes(value));
  return !link.hash && hasQuery && pathOf(link) === pathOf(address);
}
