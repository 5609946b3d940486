import type { Failure } from '../data/failure.js';
import type { Data } from '../store/json.js';
import type { FlowRule } from './definition.js';

/** A state, with what its address holds. */
export interface Destination {
  state: string;
  params?: Data;
  query?: Data;
  replace?: boolean;
  /** It was read from an address, so it takes no parameter from the present state. */
  isExact?: boolean;
}

/** An action that has finished. */
export interface Trace {
  action: string;
  status?: number;
  error?: Failure;
  /** The rule that matched, and its JSON path. */
  rule?: FlowRule;
  path?: string;
}

/** What a flow needs of its surroundings. Each is optional. */
export interface FlowHost {
  /** Writes a destination into the page's address. Gives it as it then reads, or nothing if that was refused. */
  move?(to: Destination): Promise<Destination | undefined>;
  /** The present state is about to be left. */
  leaving?(): void;
  entered?(to: Destination): void;
  emit?(event: string, detail: unknown): void;
  traced?(trace: Trace): void;
  /** An action failed and no rule dealt with it, or a chain did not end. */
  failed?(error: Error): void;
  /** What `$t['Text']` gives. */
  translate?(text: string): string;
}

/** Where a flow stands. It is a store, so it can be watched. */
export interface Standing extends Partial<Destination> {
  /** The state's `load` has finished, so its view may show. */
  isReady: boolean;
  busy: boolean;
  /** There is a failure that `retry` can try again. */
  hasFailed: boolean;
  form: Data;
  response?: unknown;
  status?: number;
  error?: Failure;
  event?: Data;
}
