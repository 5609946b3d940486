import type { Choice } from '../../src/listbox/choice.js';
import { fold } from '../../src/i18n/fold.js';

/** An option as data. Text alone is both its value and its label. */
export type ComboboxOption =
  string | number | { value?: string | number; label?: string; disabled?: boolean; group?: string };

/** Checks options from a script or a server. `place` names them in an error. */
export function choicesFrom(options: unknown, place: string): Choice[] {
  if (!Array.isArray(options)) throw new TypeError(`<ui-combobox>: ${place} must be an array of options.`);
  return options.map((option: ComboboxOption | null, index) => {
    const { value, label, disabled, group } = typeof option === 'object' ? (option ?? {}) : { value: option };
    if (!/^(string|number)$/.test(typeof (value ?? label)))
      throw new TypeError(`<ui-combobox>: item ${index} of ${place} must be text, or have a "value" or a "label".`);
    return {
      value: String(value ?? label),
      label: String(label ?? value),
      isDisabled: !!disabled,
      groupLabel: String(group ?? ''),
    };
  });
}

/** Narrows a list to the labels that contain a query. Labels are folded once for each list, not for each key. */
export class Filter {
  #choices: readonly Choice[] = [];
  #folded?: string[];
  #query = '';
  #matches: readonly Choice[] = [];

  /** Gives the same array for the same list and folded query. */
  matches(choices: readonly Choice[], query: string): readonly Choice[] {
    if (choices !== this.#choices) this.#folded = undefined;
    else if (query === this.#query) return this.#matches;
    [this.#choices, this.#query] = [choices, query];
    if (!query) return (this.#matches = choices);
    const folded = (this.#folded ??= choices.map(({ label }) => fold(label)));
    return (this.#matches = choices.filter((_, index) => folded[index]!.includes(query)));
  }
}

/** The choice that some text names in full: as written, or else with no regard to case and accents. */
export function named(choices: readonly Choice[], text: string): Choice | undefined {
  const folded = fold(text);
  // Folding every label would cost a keystroke dearly, and it changes few lengths by much.
  const near = choices.filter(({ label }) => Math.abs(label.length - text.length) < 4);
  const usable = near.filter((choice) => !choice.isDisabled && !choice.isHidden);
  return usable.find(({ label }) => label === text) ?? usable.find(({ label }) => fold(label) === folded);
}
