// What the preview and the panels tell each other.

/** To the panels, with every `Leaf` of the store. */
export const STORE_SHOWN = 'widgets/store-shown';
/** To the preview, with the `Leaf` to write. */
export const STORE_EDITED = 'widgets/store-edited';
/** To the panels, with an `Entry`. */
export const LOGGED = 'widgets/logged';
/** To the panels, when a story starts afresh. */
export const LOG_CLEARED = 'widgets/log-cleared';

export interface Leaf {
  path: string[];
  json: string;
}

export interface Entry {
  time: number;
  /** An event's name, or `store` for a write. */
  name: string;
  /** The element that fired it, or the path that was written. */
  source: string;
  detail: string;
}
