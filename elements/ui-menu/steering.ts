import { isTab } from '../../src/element/keys.js';
import { itemAfterKey, isNavigationKey } from '../../src/listbox/navigation.js';
import { Typeahead } from '../../src/listbox/typeahead.js';
import { triggerOf } from '../../src/overlay/trigger.js';
import type { UiMenuItem } from '../ui-menu-item/ui-menu-item.js';
import type { UiMenu } from './ui-menu.js';

/** The menu, or an item with a submenu. */
type Owner = UiMenu | UiMenuItem;

/** Milliseconds that the pointer may spend on other items on its way to an open submenu. */
const GRACE = 250;

function ownerOf(item: Element): Owner {
  return item.parentElement!.closest<Owner>('ui-menu, ui-menu-item')!;
}

function itemsOf(owner: Owner): UiMenuItem[] {
  return [...owner.querySelectorAll('ui-menu-item')].filter((item) => ownerOf(item) === owner && !item.hidden);
}

function itemOf(event: Event): UiMenuItem | undefined {
  // The padding of a submenu is not its item.
  const found = (event.composedPath() as Element[]).find((node) => node.matches?.('[popover], ui-menu-item'));
  return found?.localName === 'ui-menu-item' ? (found as UiMenuItem) : undefined;
}

/** Opens a menu or a submenu, and with a key, moves the focus to the item that the key leads to. */
export function enter(owner: Owner, key?: string): void {
  const items = itemsOf(owner);
  for (const item of items) item.flush();
  owner.open = true;
  owner.flush();
  if (key) itemAfterKey(key, items, undefined)?.focus();
}

/** Radio items form a group up to the nearest thing that is not one. */
function pick(item: UiMenuItem): void {
  for (const way of ['previousElementSibling', 'nextElementSibling'] as const) {
    for (let other = item[way] as UiMenuItem | null; other?.type === 'radio'; other = other[way] as UiMenuItem | null)
      other.checked = false;
  }
  item.checked = true;
}

/** The keys and the pointer of a menu and all its submenus. */
export class Steering {
  readonly #typeahead = new Typeahead();
  #timer?: ReturnType<typeof setTimeout>;
  #hovered?: UiMenuItem;

  constructor(private readonly menu: UiMenu) {
    menu.addController({ hostDisconnected: () => clearTimeout(this.#timer) });
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const item = itemOf(event);
    if (!item || event.defaultPrevented) return;
    const owner = ownerOf(item);
    const [inwards, outwards] = item.matches(':dir(rtl)') ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const { key } = event;
    clearTimeout(this.#timer);
    this.#hovered = undefined;
    // Tab goes on from the trigger.
    if (isTab(event)) {
      this.menu.popup.dismiss('focus');
      return this.menu.flush();
    }
    if (this.#typeahead.accepts(event)) this.#typeahead.find(event, itemsOf(owner), item)?.focus();
    else if (isNavigationKey(key)) itemAfterKey(key, itemsOf(owner), item, true)?.focus();
    else if (key === outwards && owner !== this.menu) owner.popup.dismiss('escape');
    else if (key === 'Enter' || key === ' ' || (key === inwards && item.hasSubmenu)) item.click();
    else return;
    event.preventDefault();
  };

  readonly onClick = (event: MouseEvent): void => {
    const item = itemOf(event);
    if (!item || item.disabled) return;
    if (item.hasSubmenu) return enter(item, 'Home');
    if (item.type === 'radio') pick(item);
    else if (item.type === 'checkbox') item.checked = !item.checked;
    // A dialog that a listener opens notes where the focus is, and the item will be gone when that dialog closes.
    triggerOf(this.menu)?.focus({ preventScroll: true });
    const detail = { value: item.value || item.label };
    if (item.dispatchEvent(new CustomEvent('ui-select', { detail, bubbles: true, cancelable: true })))
      this.menu.close();
    else if (triggerOf(this.menu)?.matches(':focus-within')) this.#reopen(item);
  };

  /** A press on a disabled item or on the padding must not take the focus out of the menu. */
  readonly onMouseDown = (event: Event): void => event.preventDefault();

  readonly onPointerMove = (event: PointerEvent): void => {
    const item = itemOf(event);
    if (event.pointerType === 'touch' || item === this.#hovered) return;
    clearTimeout(this.#timer);
    this.#hovered = item;
    if (!item || item.disabled) return;
    const arrive = (): void => {
      if (!this.menu.open) return;
      item.focus({ preventScroll: true });
      for (const other of itemsOf(ownerOf(item))) if (other !== item) other.open = false;
      if (item.hasSubmenu) enter(item);
    };
    if (itemsOf(ownerOf(item)).some(({ open }) => open)) this.#timer = setTimeout(arrive, GRACE);
    else arrive();
  };

  /** The focus's visit to the trigger has closed the submenus on the way to the item. */
  #reopen(item: UiMenuItem): void {
    const owner = ownerOf(item);
    if (owner !== this.menu) this.#reopen(owner as UiMenuItem);
    enter(owner);
    item.focus();
  }
}
