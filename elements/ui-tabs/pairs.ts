import { isServer, type ReactiveElement } from 'lit';
import type { UiTab } from '../ui-tab/ui-tab.js';

/** Knows which tab goes with which panel, and which pair shows. */
export class Pairs {
  /** The value that was last set, which may be no tab's. */
  asked = '';
  /** The tab that showed last, where it stood, and whether it was the one asked for. */
  #last?: { tab: UiTab; at: number; wasAsked: boolean };
  /** A server's elements have no children, so these announce themselves as they render. */
  readonly #joined: Element[] = [];

  constructor(private readonly host: ReactiveElement) {
    if (isServer) {
      // Without a root of its own, Lit's renderer leaves an element out of the path of its children's events.
      host.attachShadow({ mode: 'open' });
      host.addEventListener('ui-tabs-join', (event) => {
        event.stopPropagation();
        this.#joined.push(event.target as Element);
        this.#last = undefined;
        // What has been sent cannot be taken back, so no other tab stands in for one that may be yet to come.
        this.mark(this.asked ? (this.#match(this.tabs) ?? null) : this.selected);
      });
    } else {
      new MutationObserver((records) => {
        if (records.some(({ target }) => target.parentNode === host)) host.requestUpdate();
      }).observe(host, { subtree: true, attributeFilter: ['panel', 'name', 'disabled', 'hidden'] });
    }
  }

  get tabs(): UiTab[] {
    return this.#children('ui-tab');
  }

  get selected(): UiTab | undefined {
    const { tabs } = this;
    const { tab, at = 0, wasAsked } = this.#last ?? {};
    const usable = tabs.filter((one) => !one.isDisabled);
    const kept = usable.find((one) => one === tab);
    // A tab with no name stays selected when others come before it. One that goes hands over to its neighbour.
    const settled = wasAsked && !kept?.panel ? kept : undefined;
    return settled ?? this.#match(tabs) ?? kept ?? tabs.slice(at).find((one) => !one.isDisabled) ?? usable.at(-1);
  }

  get value(): string {
    const { selected } = this;
    return selected ? this.valueFor(selected) : this.asked;
  }

  valueFor(tab: UiTab): string {
    return tab.panel || String(this.tabs.indexOf(tab));
  }

  ask(value: string): void {
    this.asked = value;
    this.#last = undefined;
  }

  /** Ties tabs to panels, by name or else by order, and shows the selected pair. */
  mark(selected: UiTab | null | undefined = this.selected): void {
    const { tabs } = this;
    const free = new Set(this.#children('ui-tab-panel'));
    for (const tab of tabs) {
      const panel = [...free].find(({ name }) => name === tab.panel);
      free.delete(panel!);
      tab.mark(tab === selected, panel);
      panel?.mark(tab === selected, tab);
    }
    for (const panel of free) panel.mark(false);
    if (!selected) return;
    const wasAsked = selected === this.#match(tabs) || (selected === this.#last?.tab && this.#last.wasAsked);
    this.#last = { tab: selected, at: tabs.indexOf(selected), wasAsked };
  }

  #match(tabs: UiTab[]): UiTab | undefined {
    return tabs.find((tab, at) => !tab.isDisabled && (tab.panel || String(at)) === this.asked);
  }

  #children<T extends 'ui-tab' | 'ui-tab-panel'>(tag: T): HTMLElementTagNameMap[T][] {
    return [...(isServer ? this.#joined : this.host.children)].filter(
      (child): child is HTMLElementTagNameMap[T] => child.localName === tag && 'mark' in child,
    );
  }
}
