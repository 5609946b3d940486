// What a registry and the processes that run its widgets say to each other. Messages are lists, to spare system calls.
import type { Program } from '../../compile/stack.js';
import type { Data } from '../../input/values.js';
import type { Manifest } from '../manifest.js';

export interface Code {
  manifest: Manifest;
  elements: Program;
  loader?: Program;
}

export interface Task {
  /** `check` only loads the code. */
  wants: 'html' | 'data' | 'both' | 'check';
  params: Data;
  locale: string;
  /** Whether the widget has that language, and so may take its direction. */
  isTranslated: boolean;
  /** The address of the version's files, with a slash at the end. */
  base: string;
}

export interface Outcome {
  html?: string;
  data?: Data;
}

export type Request = { key: string; code: Code } | { key: string; id: number; task: Task };
export type Reply = { id: number; outcome: Outcome } | { id: number; status: number; error: string };

/** Milliseconds between a process's signs of life. */
export const BEAT = 100;
/** Milliseconds that a widget's modules may take to load. */
export const LOADING = 10_000;

/** Collects items, and hands them on together at the end of the turn. */
export function batching<T>(send: (items: T[]) => void): (item: T) => void {
  let items: T[] = [];
  return (item) => {
    if (items.push(item) > 1) return;
    setImmediate(() => {
      const batch = items;
      items = [];
      send(batch);
    });
  };
}
