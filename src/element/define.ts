/** Registers an element, unless its tag is taken: a second copy of the library leaves the first in charge. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
