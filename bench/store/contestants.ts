import { effect as preactEffect } from '@preact/signals-core';
import { effect as alienEffect, signal } from 'alien-signals';
import { deepSignal } from 'deepsignal/core';
import { configure, observable, reaction } from 'mobx';
import { proxy } from 'valtio/vanilla';
import { subscribeKey } from 'valtio/vanilla/utils';
import { createStore, watch } from '../../src/store/index.js';

export interface Rows {
  rows: { value: number }[];
}

/** What a watcher reads: the leaf of a row that it holds, or the whole path, which also follows a replaced row. */
export type Reach = 'row' | 'path';

export interface Subject {
  /** Calls `onChange` synchronously after each change of the leaf, and not on subscribing. */
  watch(row: number, onChange: (now: number) => void): void;
  write(row: number, value: number): void;
}

/** An effect also runs on subscribing, which a watcher does not. */
function watchWith(effect: (run: () => void) => unknown, read: () => number, onChange: (now: number) => void): void {
  let subscribed = false;
  effect(() => {
    const now = read();
    if (subscribed) onChange(now);
    subscribed = true;
  });
}

function selector(state: Rows, row: number, reach: Reach): () => number {
  const held = state.rows[row]!;
  return reach === 'row' ? () => held.value : () => state.rows[row]!.value;
}

/** Each store is written by the whole path, `state.rows[row].value`. */
export const contestants = {
  '@org/widgets'(data: Rows, reach: Reach): Subject {
    const state = createStore(data);
    return {
      watch: (row, onChange) => watch(selector(state, row, reach), onChange),
      write: (row, value) => (state.rows[row]!.value = value),
    };
  },
  deepsignal(data: Rows, reach: Reach): Subject {
    const state = deepSignal(data);
    return {
      watch: (row, onChange) => watchWith(preactEffect, selector(state, row, reach), onChange),
      write: (row, value) => (state.rows[row]!.value = value),
    };
  },
  /** It subscribes to one object, so it can only hold the row. */
  valtio(data: Rows): Subject {
    const state = proxy(data);
    return {
      watch: (row, onChange) => subscribeKey(state.rows[row]!, 'value', onChange, true),
      write: (row, value) => (state.rows[row]!.value = value),
    };
  },
  mobx(data: Rows, reach: Reach): Subject {
    configure({ enforceActions: 'never' });
    const state = observable(data);
    return {
      watch: (row, onChange) => reaction(selector(state, row, reach), onChange),
      write: (row, value) => (state.rows[row]!.value = value),
    };
  },
  /** The floor: a signal for each leaf, with no proxy and no path. */
  'alien-signals'(data: Rows): Subject {
    const leaves = data.rows.map(({ value }) => signal(value));
    return {
      watch: (row, onChange) => watchWith(alienEffect, leaves[row]!, onChange),
      write: (row, value) => leaves[row]!(value),
    };
  },
};

export type Contestant = keyof typeof contestants;
