import { Remote } from '../data/remote.js';
import { property } from '../element/property.js';
import { integer } from '../element/rules.js';
import { builtInStrings } from '../i18n/catalogues.js';
import { readBound, storePath } from '../store/binding.js';
import { Card } from './card.js';

builtInStrings(() => import('./card.strings.js'));

export type Phase = 'ready' | 'loading' | 'empty' | 'error';

/** A text or a number from data of any shape, as text. Anything else is empty. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

/** A card that shows the first of `data`, `src` and `bind` that is set. */
export abstract class DataCard<Shown> extends Card {
  /** An address that answers with its data as JSON. */
  @property() src = '';

  /** Seconds for which data that `src` gave is used again with no request. */
  @property({ attribute: 'max-age', converter: integer(undefined) }) maxAge?: number;

  /** A path in the store that holds its data. */
  @property({ converter: storePath }) bind = '';

  /** @internal */
  shown?: Shown;

  /** @internal */
  phase: Phase = 'empty';

  /** Each card declares this itself, with its own type. */
  abstract data?: object;

  readonly #remote = new Remote<unknown>(this, () => ({ url: this.data ? '' : this.src, maxAge: this.maxAge }));

  /** The path to read when no source is set. It is empty if the card's own attributes give it something to show. */
  protected abstract get defaultPath(): string;

  /** Makes data of any shape safe to draw. Returns nothing when there is nothing to show. */
  protected abstract read(data: unknown): Shown | undefined;

  /** Asks `src` again. */
  reload(): void {
    void this.#remote.resource?.refresh();
  }

  /** @internal */
  onRetry(): void {
    this.holdFocus();
    this.reload();
  }

  protected override willUpdate(): void {
    const { resource } = this.#remote;
    const data = this.data ?? (resource ? resource.data : readBound(this.bind || this.defaultPath));
    this.shown = this.read(data);
    if (resource && data === undefined) this.phase = resource.status === 'error' ? 'error' : 'loading';
    else this.phase = this.shown ? 'ready' : 'empty';
  }

  protected override updated(): void {
    const { phase } = this;
    this.setStates({ loading: phase === 'loading', empty: phase === 'empty', error: phase === 'error' });
  }
}
