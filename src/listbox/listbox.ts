import type { ReactiveController, ReactiveElement } from 'lit';
import type { Choice } from './choice.js';

/** A line of the list: a choice, or with none, the heading of a group. */
export interface Row {
  index: number;
  group: string;
  choice?: Choice;
  /** Among the choices, from 1. */
  position: number;
}

/** A list with more rows than this draws only those near its scroll position, all of one height. */
const LONG = 120;
const DRAWN = 60;
/** The drawn rows move on by this many at a time, and start twice as many above the first that shows. */
const STRIDE = 10;

/** The state of an open list: its rows, which of them are drawn, and the active one, which it keeps in view. */
export class Listbox implements ReactiveController {
  /** Those that it offers. */
  choices: readonly Choice[] = [];
  rows: Row[] = [];

  #given?: readonly Choice[];
  #active?: Row;
  #first = 0;
  #mustScroll = false;
  #ids = new WeakMap<Choice, string>();
  #count = 0;

  /** Create it after the host's `Popup`, since only a list that shows can scroll. */
  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** Where the keyboard is. */
  get active(): Choice | undefined {
    return this.#active?.choice;
  }
  set active(choice: Choice | undefined) {
    this.#active = choice && this.rows.find((row) => row.choice === choice);
    this.#mustScroll = true;
    this.host.requestUpdate();
  }

  get isLong(): boolean {
    return this.rows.length > LONG;
  }

  /** The rows to draw, in runs of one group. The active one is always there, for `aria-activedescendant`. */
  get sections(): Row[][] {
    const first = Math.min(this.#first, this.rows.length - DRAWN);
    const drawn = this.isLong ? this.rows.slice(first, first + DRAWN) : this.rows;
    const active = this.#active;
    if (active && !drawn.includes(active)) drawn[active.index < first ? 'unshift' : 'push'](active);
    const sections: Row[][] = [];
    for (const row of drawn) {
      if (sections.at(-1)?.[0]!.group === row.group) sections.at(-1)!.push(row);
      else sections.push([row]);
    }
    return sections;
  }

  /** Call it before each render. Tells whether the choices are new. */
  show(choices: readonly Choice[]): boolean {
    if (choices === this.#given) return false;
    const { active } = this;
    this.#given = choices;
    this.choices = choices.filter((choice) => !choice.isHidden);
    const rows: Row[] = (this.rows = []);
    this.choices.forEach((choice, at) => {
      const group = choice.groupLabel ?? '';
      if (group && group !== rows.at(-1)?.group) rows.push({ index: rows.length, group, position: 0 });
      rows.push({ index: rows.length, group, choice, position: at + 1 });
    });
    this.#active = active && rows.find((row) => row.choice === active);
    return true;
  }

  /** An id stays with its choice, so that a screen reader notices when another takes its place. */
  idOf(choice: Choice): string {
    if (!this.#ids.has(choice)) this.#ids.set(choice, `option-${++this.#count}`);
    return this.#ids.get(choice)!;
  }

  onScroll(list: Element): void {
    const top = (list.scrollTop / list.scrollHeight) * this.rows.length || 0;
    const first = this.isLong ? Math.max(0, Math.floor(top / STRIDE) - 2) * STRIDE : 0;
    if (first === this.#first) return;
    this.#first = first;
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    const list = this.rows.length ? this.host.shadowRoot!.getElementById('list') : null;
    if (!list) this.#first = 0;
    if (!list || !this.#mustScroll) return;
    this.#mustScroll = false;
    const option = this.active && this.host.shadowRoot!.getElementById(this.idOf(this.active));
    // Not `scrollIntoView`, which would move the page as well.
    if (!option || this.#active!.position === 1) list.scrollTop = 0;
    else {
      const { offsetTop, offsetHeight } = option;
      list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight));
    }
    this.onScroll(list);
  }
}
