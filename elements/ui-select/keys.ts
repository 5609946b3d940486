import { afterDispatch } from '../../src/element/after-dispatch.js';
import { isComposing, isTab } from '../../src/element/keys.js';
import { isNavigationKey, itemAfterKey } from '../../src/listbox/navigation.js';
import { Typeahead } from '../../src/listbox/typeahead.js';
import type { UiSelect } from './ui-select.js';

/** The keys of a select-only combobox. As in the browser, each acts only if no listener has cancelled it. */
export class SelectKeys {
  readonly #typeahead = new Typeahead();

  constructor(private readonly select: UiSelect) {}

  handleEvent(event: KeyboardEvent): void {
    if (event.type === 'blur') return this.#typeahead.reset();
    if (isComposing(event)) return;
    // A space is taken as it goes down, or else the button would be clicked as it comes up.
    const isLetter = this.#typeahead.accepts(event) && event.type === (event.key === ' ' ? 'keydown' : 'keypress');
    if (!isLetter && (event.type !== 'keydown' || event.ctrlKey || event.metaKey)) return;
    afterDispatch(event, () => {
      if (isLetter) this.#type(event);
      else if (this.select.open ? this.#whileOpen(event) : this.#whileClosed(event)) this.#typeahead.reset();
      else return;
      event.preventDefault();
    });
  }

  #type(event: KeyboardEvent): void {
    const { select } = this;
    const { listbox } = select;
    // Among several, a letter cannot say whether to add or to replace.
    if (select.multiple) select.open = true;
    const found = select.open
      ? this.#typeahead.find(event, listbox.choices, listbox.active)
      : this.#typeahead.find(
          event,
          select.options.filter((option) => !option.isHidden),
          select.picked[0],
        );
    if (found && select.open) listbox.active = found;
    else if (found) select.choose(found);
  }

  #whileClosed({ key }: KeyboardEvent): boolean {
    const { select } = this;
    const { listbox } = select;
    if (select.clearable && (key === 'Delete' || key === 'Backspace')) select.clear();
    else if (['ArrowDown', 'ArrowUp', 'Enter', ' ', 'Home', 'End'].includes(key)) {
      select.open = true;
      if (!listbox.active || key === 'Home' || key === 'End')
        listbox.active = itemAfterKey(key === 'End' ? key : 'Home', listbox.choices, undefined);
    } else return false;
    return true;
  }

  #whileOpen(event: KeyboardEvent): boolean {
    const { altKey } = event;
    const key = isTab(event) ? 'Tab' : event.key;
    const { select } = this;
    const { listbox } = select;
    const active = listbox.active?.isDisabled ? undefined : listbox.active;
    const isLeaving = key === 'Tab' || (altKey && key === 'ArrowUp');
    if (isLeaving || key === 'Enter' || key === ' ') {
      if (active && !(isLeaving && select.multiple)) select.choose(active);
      else select.popup.dismiss(key === 'Tab' ? 'focus' : 'button');
      return key !== 'Tab';
    }
    if (!altKey && isNavigationKey(key)) listbox.active = itemAfterKey(key, listbox.choices, listbox.active);
    return isNavigationKey(key);
  }
}
