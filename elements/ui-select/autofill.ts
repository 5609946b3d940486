import type { ReactiveController } from 'lit';
import type { UiOption } from '../ui-option/ui-option.js';
import type { UiSelect } from './ui-select.js';

/** Browsers fill in only native controls. So a select with `autocomplete` keeps an unseen one with the same options. */
export class Autofill implements ReactiveController {
  #copied: readonly UiOption[] = [];

  constructor(private readonly select: UiSelect) {
    select.addController(this);
  }

  get isWanted(): boolean {
    const { autocomplete, multiple } = this.select;
    return !!autocomplete && autocomplete.toLowerCase() !== 'off' && !multiple;
  }

  hostUpdated(): void {
    if (!this.isWanted) return;
    const native = this.select.renderRoot.querySelector('select')!;
    const { list } = this.select.optionChildren;
    if (list !== this.#copied || !native.length) {
      native.replaceChildren(new Option());
      for (const { label, value, isDisabled } of list)
        native.add(Object.assign(new Option(label, value), { disabled: isDisabled }));
      this.#copied = list;
    }
    native.selectedIndex = list.indexOf(this.select.picked[0]!) + 1;
  }

  /** The select fires its own events in place of the native one's. */
  handleEvent(event: Event): void {
    event.stopPropagation();
    const option = this.#copied[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (option) this.select.choose(option);
  }
}
