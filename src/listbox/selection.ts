import type { Choice } from './choice.js';

interface Host {
  multiple: boolean;
  bind: string;
  defaultValue: string;
}

/** A value, and the choice that it stands for once there is one. */
interface Entry {
  value: string;
  choice?: Choice;
}

/** What is chosen in a list whose choices come, change and go. A value outlives its choice, and waits for another. */
export class Selection {
  /** The choices that the values stand for, as of the last `resolve`. */
  picked = new Set<Choice>();
  /** The values that have none. */
  waiting = new Set<string>();
  /** Something other than the defaults has decided. */
  isDirty = false;

  #entries: Entry[] = [];
  /** The standard's dirtiness of an option: its `selected` attribute no longer counts. */
  #touched = new WeakSet<Choice>();
  /** The value was there before its option, so options that arrive do not displace it. */
  #isHeld = false;
  #isFresh = false;

  constructor(private readonly host: Host) {}

  /** Every value, with or without a choice, in the order of choosing. */
  get entries(): readonly Entry[] {
    return this.host.multiple ? this.#entries : this.#entries.slice(0, 1);
  }

  get #followsStore(): boolean {
    return !!this.host.bind && this.isDirty;
  }

  /** Replaces everything. A value stands for the first choice that has it. */
  set(wanted: (Choice | string)[]): void {
    this.#entries = wanted.map((one) => (typeof one === 'string' ? { value: one } : { value: one.value, choice: one }));
    this.isDirty = this.#isFresh = true;
    this.#isHeld = false;
  }

  /** As `set`, but a value that is chosen already keeps its choice. */
  keep(values: string[]): void {
    const known = new Map(this.#entries.map(({ value, choice }) => [value, choice]));
    this.set([...new Set(values)].map((value) => known.get(value) ?? value));
  }

  toggle(choice: Choice, isOn: boolean): void {
    this.#put(choice, isOn);
    this.#touched.add(choice);
    this.isDirty = true;
  }

  /** Follows an option's `selected` attribute, unless something weightier has spoken. Tells whether it did. */
  suggest(choice: Choice, isOn: boolean, isArriving: boolean): boolean {
    if (this.#followsStore || (isArriving ? this.#isHeld : this.#touched.has(choice))) return false;
    this.#put(choice, isOn);
    return true;
  }

  /** Goes back to the host's default value, or else to `defaults`. */
  reset(defaults: Choice[]): void {
    const { defaultValue, multiple } = this.host;
    this.set(defaultValue ? [defaultValue] : multiple ? defaults : defaults.slice(-1));
    this.isDirty = this.#isFresh = false;
    this.#isHeld = !!defaultValue;
    this.#touched = new WeakSet();
  }

  /** Drops all but one, when the host stops taking several. */
  narrow(choice: Choice | undefined): void {
    this.#entries = choice ? [{ value: choice.value, choice }] : this.#entries.slice(0, 1);
  }

  /** Matches the values with the choices. With `isOpenEnded`, a value that the list lacks counts all the same. */
  resolve(choices: readonly Choice[], isOpenEnded: boolean = false): void {
    const { entries } = this;
    // A list that is drawn afresh may give its elements other values. Natively the element stays chosen.
    const followsElement = !this.#followsStore && !this.#isHeld;
    const present = entries.length > 8 ? new Set(choices) : { has: (one: Choice) => choices.includes(one) };
    const stands = ({ choice, value }: Entry): boolean =>
      !!choice && present.has(choice) && (followsElement || choice.value === value);
    const lost = entries.filter((entry) => !stands(entry));
    const taken = new Set(entries.filter(stands).map(({ choice }) => choice!));
    for (const entry of entries) if (stands(entry)) entry.value = entry.choice!.value;

    const free = new Map<string, Choice[]>(lost.map(({ value }) => [value, []]));
    if (lost.length) for (const choice of choices) if (!taken.has(choice)) free.get(choice.value)?.push(choice);
    this.waiting = new Set();
    for (const entry of lost) {
      const { value, choice } = entry;
      const found = free.get(value)!.shift();
      if (!found) this.waiting.add(value);
      if (found || choice?.value !== value) entry.choice = found;
      if (!found && isOpenEnded && value) entry.choice ??= { value, label: value };
      if (found || (isOpenEnded && value)) taken.add(entry.choice!);
    }
    this.picked = new Set(entries.flatMap(({ choice }) => (taken.has(choice!) ? choice! : [])));

    if (!this.#isFresh) return;
    this.#isFresh = false;
    this.#isHeld = [...this.waiting].some(Boolean);
    for (const choice of this.picked) this.#touched.add(choice);
  }

  #put(choice: Choice, isOn: boolean): void {
    if (isOn && this.host.multiple && this.#entries.some((entry) => entry.choice === choice)) return;
    const others = isOn && !this.host.multiple ? [] : this.#entries.filter((entry) => entry.choice !== choice);
    this.#entries = isOn ? [...others, { value: choice.value, choice }] : others;
    this.#isHeld &&= this.host.multiple;
  }
}
