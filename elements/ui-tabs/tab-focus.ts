import { afterDispatch } from '../../src/element/after-dispatch.js';
import { itemAfterKey } from '../../src/listbox/navigation.js';
import type { UiTab } from '../ui-tab/ui-tab.js';
import type { UiTabs } from './ui-tabs.js';

/** The keys and the pointer of a list of tabs, which is one tab stop. */
export class TabFocus {
  #focused?: UiTab;
  #revealed?: UiTab;

  constructor(private readonly host: UiTabs) {
    host.addController(this);
  }

  hostUpdated(): void {
    const { selected } = this.host.pairs;
    const tab = this.#focused;
    const isGone = tab && (tab.parentNode !== this.host || tab.isDisabled);
    const isFocusLost = isGone && (document.activeElement === document.body || tab.matches(':focus'));
    if (isGone) this.#focused = undefined;
    this.#placeStop();
    if (isFocusLost) selected?.focus();
    if (selected && selected !== this.#revealed) {
      this.#revealed = selected;
      // The tabs have their size once they have rendered too.
      requestAnimationFrame(() => this.#reveal(selected));
    }
  }

  readonly onClick = (event: Event): void => {
    const tab = this.#tabOf(event);
    if (tab && !tab.isDisabled) afterDispatch(event, () => this.host.choose(tab));
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const { host } = this;
    const tab = this.#tabOf(event);
    if (!tab || tab !== event.target || event.altKey || event.ctrlKey || event.metaKey) return;
    const arrows = host.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    if (host.orientation !== 'vertical' && getComputedStyle(host).direction === 'rtl') arrows.reverse();
    const key = { [arrows[0]!]: 'ArrowUp', [arrows[1]!]: 'ArrowDown', Home: 'Home', End: 'End' }[event.key];
    if (key) {
      const next = itemAfterKey(key, host.pairs.tabs, tab, true);
      next?.focus();
      if (next) this.#reveal(next);
      if (next && host.activation === 'auto') host.choose(next);
    } else if (event.key === 'Enter' || event.key === ' ') tab.click();
    else return;
    event.preventDefault();
  };

  readonly onFocusIn = (event: Event): void => {
    this.#focused = this.#tabOf(event);
    this.#placeStop();
  };

  // A tab that is being removed loses the focus too, and then the next update has to know that it had it.
  readonly onFocusOut = (): void => {
    const tab = this.#focused;
    queueMicrotask(() => {
      if (tab !== this.#focused || !tab?.isConnected || tab.isDisabled || tab.matches(':focus-within')) return;
      this.#focused = undefined;
      this.#placeStop();
    });
  };

  get #list(): Element {
    return this.host.renderRoot.querySelector('[part=list]')!;
  }

  #tabOf(event: Event): UiTab | undefined {
    return this.host.pairs.tabs.find((tab) => event.composedPath().includes(tab));
  }

  #placeStop(): void {
    const { tabs, selected } = this.host.pairs;
    for (const tab of tabs) {
      if (tab.isDisabled) tab.removeAttribute('tabindex');
      else tab.tabIndex = tab === (this.#focused ?? selected) ? 0 : -1;
    }
  }

  /** Scrolls the list alone, far enough to show that more tabs follow. `scrollIntoView` would move the page too. */
  #reveal(tab: UiTab): void {
    const [box, room] = [tab.getBoundingClientRect(), this.#list.getBoundingClientRect()];
    const margin = Math.max(0, Math.min(48, (room.width - box.width) / 2));
    this.#list.scrollLeft += Math.min(0, box.left - margin - room.left) || Math.max(0, box.right + margin - room.right);
  }
}
