import type { Dataset } from './dataset.js';
import type { Space } from './room.js';
import type { Wording } from './wording.js';

/** All that a figure is drawn from. */
export interface Brief {
  data: Dataset;
  words: Wording;
  space: Space;
  /** The ids of the legend's entries that the user has switched off. */
  hidden: ReadonlySet<string>;
}

/** A series or a slice, as the legend lists it. */
export interface Entry {
  id: string;
  name: string;
  /** Its place among all of them, which gives its colour, shape and pattern. */
  look: number;
  isShown: boolean;
  detail?: string;
}

/** What there is to say about one point. */
export interface Reading {
  title: string;
  x: number;
  y: number;
  /** `y` is missing at a gap. */
  rows: { look: number; name: string; text: string; y?: number }[];
}

/**
 * A chart, ready to draw. Places run from 0 to 1, from the top left of the plot, so that markup from a server fits
 * any width.
 */
export interface Figure {
  legend: Entry[];
  /** How many points there are to walk. */
  count: number;
  nearest(x: number, y: number): number | undefined;
  read(index: number): Reading;
}

export const percent = (share: number): string => `${Math.round(share * 1e5) / 1e3}%`;
