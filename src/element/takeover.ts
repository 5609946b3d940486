import type { LitElement } from 'lit';

export interface Takeover {
  /** Holds the first update back until the promise resolves. */
  ready?(element: LitElement): Promise<void> | undefined;
  /** Makes the shadow root's server-rendered nodes the element's own, or clears them. */
  adopt(element: LitElement, render: () => unknown): void;
}

/** What an element does with markup from a server. Until hydration is loaded it draws afresh, and so never doubles. */
export const takeover: Takeover = {
  adopt: (element) => element.renderRoot.replaceChildren(),
};
