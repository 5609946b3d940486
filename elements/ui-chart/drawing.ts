import { getLocale } from '../../src/i18n/language.js';
import { t } from '../../src/i18n/translate.js';
import { readBound } from '../../src/store/binding.js';
import { branchOf } from '../../src/store/branch.js';
import { computed, snapshot } from '../../src/store/index.js';
import { readDataset, type Dataset } from './dataset.js';
import { digest, type Digest } from './digest.js';
import { donut, type Donut } from './donut.js';
import { toNames } from './lists.js';
import { plot, type Plot } from './plot.js';
import { Room } from './room.js';
import type { UiChart } from './ui-chart.js';
import { wordingOf, type Wording } from './wording.js';

/** Works its value out again only when one of its inputs has changed. */
function memo<T>(): (inputs: unknown[], make: () => T) => T {
  let last: { inputs: unknown[]; value: T } | undefined;
  return (inputs, make) => {
    if (!last || inputs.some((input, index) => input !== last!.inputs[index])) last = { inputs, value: make() };
    return last.value;
  };
}

/** The steps from records to a figure. Each is kept, so a resize reads no record and a hover draws nothing. */
export class Drawing {
  /** Missing while there is no data. */
  figure?: Plot | Donut;
  digest?: Digest;

  readonly #room: Room;
  readonly #source = memo<{ readonly value: Dataset }>();
  readonly #text = memo<[Wording, Digest]>();
  readonly #figure = memo<Plot | Donut>();
  #hidden: ReadonlySet<string> = new Set();
  readonly #warned = new Set<string>();

  constructor(private readonly host: UiChart) {
    this.#room = new Room(host, () => this.figure);
  }

  toggle(id: string): void {
    const hidden = new Set(this.#hidden);
    if (!hidden.delete(id)) hidden.add(id);
    this.#hidden = hidden;
    this.host.requestUpdate();
  }

  /** Call it while the host renders, so that the host follows the store and its language. */
  update(): void {
    const { host } = this;
    const { type, stacked } = host;
    const data = this.#source([host.data, host.bind, host.x, host.y], () => computed(() => this.#read())).value;
    this.figure = this.digest = undefined;
    if (data.isEmpty) return;
    // A translation may arrive after its language was chosen.
    const inputs = [data, host.series, host.format, host.xFormat, getLocale(), t('Value'), t('Item'), t('Date')];
    const [words, text] = this.#text(inputs, () => {
      const wording = wordingOf(host, data);
      return [wording, digest(data, wording)];
    });
    const brief = { data, words, space: this.#room.space, hidden: this.#hidden };
    this.digest = text;
    this.figure = this.#figure([words, brief.space, brief.hidden, type, stacked], () =>
      type === 'donut' ? donut(brief) : plot(brief, type, stacked),
    );
  }

  #read(): Dataset {
    const { data, bind, x, y } = this.host;
    const source = data ?? (bind ? readBound(bind) : undefined);
    // A snapshot follows the whole branch with one signal, where reading it would make one for each value.
    const records = Array.isArray(source) ? (branchOf(source) ? snapshot(source) : source) : [];
    if (source != null && !Array.isArray(source)) this.#warn(`bind="${bind}" must lead to a list of records.`);
    return readDataset(records, { x, y: toNames(y).filter(Boolean) }, (message) => this.#warn(message));
  }

  /** Live data would repeat each warning with every change, and with other counts. */
  #warn(message: string): void {
    const kind = message.replace(/\d+/g, '');
    if (!this.#warned.has(kind)) console.warn(`<ui-chart>: ${message}`);
    this.#warned.add(kind);
  }
}
