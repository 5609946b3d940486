import type { PropertyValues } from 'lit';
import type { Choice } from '../../src/listbox/choice.js';
import { fold } from '../../src/i18n/fold.js';
import { choicesFrom, Filter, named } from './options.js';
import { Search } from './search.js';
import type { UiCombobox } from './ui-combobox.js';

const NONE: Choice[] = [];

/** Decides what a combobox's list offers for the text in it, and which of that Enter would choose. */
export class Suggestions {
  readonly search: Search;
  /** What the user has typed, folded. */
  query = '';
  /** The children, then the `options` property. */
  own: readonly Choice[] = NONE;

  readonly #filter = new Filter();
  #data: Choice[] = NONE;
  #parts: (readonly Choice[])[] = [];

  constructor(private readonly host: UiCombobox) {
    this.search = new Search(host);
  }

  setData(options: unknown): void {
    this.#data = choicesFrom(options, 'options');
  }

  /** Call it before each render. */
  update(changed: PropertyValues): void {
    const { host, search } = this;
    const { listbox, selection, draft } = host;
    const parts = [host.optionChildren.list, this.#data];
    if (parts.some((part, index) => part !== this.#parts[index])) this.own = parts.flat();
    this.#parts = parts;

    const typed = draft.typed?.trim() ?? '';
    const before = this.query;
    this.query = fold(typed);
    if (!host.open || changed.has('source') || changed.has('src')) search.stop();
    if (host.open && search.isUsed) search.ask(typed);
    selection.resolve(
      search.results.length ? [...search.results, ...this.own] : this.own,
      host.freeText || search.isUsed,
    );

    const offered = !host.open ? NONE : search.isUsed ? search.results : this.#filter.matches(this.own, this.query);
    const isNew = listbox.show(offered);
    // Free text needs no match, so an empty list would only be in the way.
    if (host.freeText && !search.isUsed && !listbox.rows.length) host.open = false;
    if (!host.open) return;
    if (before === this.query && !changed.has('open') && (!isNew || listbox.active)) return;
    listbox.active = this.#likeliest(typed);
  }

  #likeliest(typed: string): Choice | undefined {
    const { listbox, selection, freeText, multiple } = this.host;
    if (!typed) {
      const isUntouched = this.host.draft.typed === undefined && !multiple;
      return isUntouched ? listbox.choices.find((choice) => selection.picked.has(choice)) : undefined;
    }
    // While it loads, the list still shows the answer to an older query.
    if (freeText || this.search.state) return undefined;
    return named(listbox.choices, typed) ?? listbox.choices.find((choice) => !choice.isDisabled);
  }
}
