import { decode } from './address.js';

const STORAGE = 'ui-router-scroll';
const MOST_POSITIONS = 100;
/** How long a view gets to grow tall enough, or to show a fragment's target. */
const PATIENCE = 3000;
const INTERRUPTIONS = ['wheel', 'touchstart', 'keydown', 'pointerdown'];

type Position = [x: number, y: number];

/** Remembers where each history entry was scrolled to, also across a reload. */
export class Scroll {
  #positions: Record<string, Position> = {};
  #giveUp?: AbortController;

  constructor() {
    try {
      Object.assign(this.#positions, JSON.parse(sessionStorage[STORAGE] as string));
    } catch {
      // Nothing was saved, or storage is blocked.
    }
  }

  remember(entry: string): void {
    this.#giveUp?.abort();
    this.#positions[entry] = [scrollX, scrollY];
  }

  save(): void {
    try {
      sessionStorage[STORAGE] = JSON.stringify(
        Object.fromEntries(Object.entries(this.#positions).slice(-MOST_POSITIONS)),
      );
    } catch {
      // A reload then starts at the top.
    }
  }

  /** Goes to where the entry was left, or else to the fragment, or else to the top if `reset` says so. */
  restore(entry: string, hash: string, reset: boolean): void {
    const position = this.#positions[entry];
    const jump = ([left, top]: Position): boolean => {
      scrollTo({ left, top, behavior: 'instant' });
      return Math.abs(scrollY - top) < 1;
    };
    if (position) return this.#insist(() => jump(position));
    if (reset) jump([0, 0]);
    if (!hash) return;
    this.#insist(() => {
      const target = document.getElementById(decode(hash.slice(1)));
      target?.scrollIntoView();
      return !!target;
    });
  }

  /** Content often arrives after its view. Once the user does anything, the position is theirs. */
  #insist(attempt: () => boolean): void {
    this.#giveUp?.abort();
    const giveUp = (this.#giveUp = new AbortController());
    const deadline = Date.now() + PATIENCE;
    for (const type of INTERRUPTIONS)
      addEventListener(type, () => giveUp.abort(), { signal: giveUp.signal, passive: true });
    const retry = (): void => {
      if (giveUp.signal.aborted || attempt() || Date.now() > deadline) giveUp.abort();
      else requestAnimationFrame(retry);
    };
    retry();
  }
}
