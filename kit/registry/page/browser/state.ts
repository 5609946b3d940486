// The branches of the store that the page's templates read.
import { store } from '@org/widgets/store';
import type { Field } from './fields.js';
import type { Effect } from './ranges.js';
import type { Action, HistoryEntry, Listed, Version } from './requests.js';
import type { Snippets } from './snippets.js';

export interface Problem {
  variant: 'warning' | 'danger';
  title: string;
  message: string;
}

interface PageState {
  list: {
    query: string;
    matches: Listed[];
    summary: string;
    total?: number;
    readOnly?: boolean;
    error?: string;
    publishCommand?: string;
  };
  widget: {
    name?: string;
    versions?: (Version & { isNewest: boolean; isPrerelease: boolean })[];
    history?: HistoryEntry[];
    shown?: Version;
    error?: string;
  };
  playground: {
    fields: Field[];
    /** What is wrong with each field, in the same order. */
    faults: (string | null)[];
    languages: { code: string; label: string }[];
    locale: string;
  };
  preview: { isBusy?: boolean; problem?: Problem };
  snippets?: Snippets;
  change?: {
    action: Action;
    verb: string;
    name: string;
    version: string;
    explanation: string;
    effects: Effect[];
    warning?: string;
    isBusy?: boolean;
    error?: string;
  };
}

const initial: PageState = {
  list: { query: '', matches: [], summary: 'Loading…' },
  widget: {},
  playground: { fields: [], faults: [], languages: [], locale: '' },
  preview: {},
};

export const state: PageState = Object.assign(store, initial);
