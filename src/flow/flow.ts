import { toFailure, type Failure } from '../data/failure.js';
import { batch, createStore, snapshot, store } from '../store/index.js';
import type { Data } from '../store/json.js';
import type { Scope } from '../template/expression.js';
import { has, leadTo, rulesOf, type FlowAction, type FlowDefinition, type FlowRule } from './definition.js';
import { kinds, sendRequest, setValues } from './kinds.js';
import { unknown } from './nearest.js';
import { fillValue, parseCondition } from './values.js';

const MOST_STEPS = 50;

/** A state, with what its address holds. */
export interface Destination {
  state: string;
  params?: Data;
  query?: Data;
  replace?: boolean;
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

/** One chain of actions and states, from an event to its end. */
interface Run extends AbortController {
  /** It is past a state's `load`, so another state takes that one's place in the history. */
  isLoading?: boolean;
}

type Lead = FlowRule & { isLocated?: boolean };

/** Runs a checked definition. It knows nothing of the page. */
export class Flow {
  readonly now: Standing = createStore<Standing>({ isReady: false, busy: false, hasFailed: false, form: {} });
  readonly scope: Scope;

  /** By the action or state that began them. */
  readonly #runs = new Map<string, Run>();
  #retry?: () => Promise<void>;

  constructor(
    readonly definition: FlowDefinition,
    private readonly host: FlowHost = {},
  ) {
    const $t = new Proxy(
      {},
      { get: (_, text) => (text === 'toJSON' ? undefined : (host.translate ?? String)(String(text))) },
    );
    this.scope = { $store: store, $config: definition.config ?? {}, $t };
    for (const key of ['form', 'response', 'status', 'error', 'params', 'query', 'event', 'state', 'busy'] as const) {
      Object.defineProperty(this.scope, `$${key}`, { get: () => this.now[key], enumerable: true });
    }
  }

  /** Goes to a state. `isLocated` says that the page's address has it already. */
  go(to: Destination, isLocated: boolean = false): Promise<void> {
    const { states } = this.definition;
    if (!has(states, to.state)) throw new RangeError(`The flow has ${unknown('state', to.state, Object.keys(states))}`);
    this.stop();
    return this.#begin('', { ...to, isLocated });
  }

  /**
   * Runs an action, or goes to the state of that name. While it runs, asking again does nothing, nor does any `submit`.
   * For `input` and `change` the latest wins.
   */
  async run(name: string, event?: Data): Promise<void> {
    const lead = leadTo(this.definition, name);
    if (lead.state) return this.go({ state: name });
    const isEdit = event?.type === 'input' || event?.type === 'change';
    if (
      !this.now.isReady ||
      (this.#runs.has(name) && !isEdit) ||
      (this.now.busy && /submit$/.test(String(event?.type)))
    )
      return;
    this.now.event = event;
    return this.#begin(name, lead);
  }

  /** Tries the action that failed again, with what the fields hold now. */
  async retry(): Promise<void> {
    if (this.now.hasFailed) await this.#retry?.();
  }

  /** Drops whatever is under way. */
  stop(except?: Run): void {
    for (const [name, run] of this.#runs) {
      if (run === except) continue;
      run.abort();
      this.#runs.delete(name);
    }
    this.now.busy = this.#runs.size > 0;
  }

  async #begin(name: string, first: Lead, isLoading?: boolean): Promise<void> {
    const run: Run = Object.assign(new AbortController(), { isLoading });
    const trail: string[] = [];
    this.#runs.get(name)?.abort();
    this.#runs.set(name, run);
    Object.assign(this.now, { busy: true, hasFailed: false });
    let lead: Lead | undefined = first;
    try {
      while (lead?.action ?? lead?.state) {
        if (trail.push(lead.action ?? lead.state!) > MOST_STEPS) {
          throw new Error(
            `actions.${lead.action ?? trail.at(-2)}: an endless chain was stopped after ${MOST_STEPS} steps: … → ${trail.slice(-4).join(' → ')}`,
          );
        }
        lead = await (lead.action ? this.#perform(lead.action, run) : this.#enter(lead as Lead & Destination, run));
        run.signal.throwIfAborted();
      }
      if (run.isLoading) this.now.isReady = true;
    } catch (error) {
      if (run.signal.aborted) return;
      const again = lead!;
      this.#retry = () => this.#begin(name, again, run.isLoading);
      Object.assign(this.now, { hasFailed: true, error: toFailure(error) });
      this.host.failed?.(error as Error);
    } finally {
      if (this.#runs.get(name) === run) this.#runs.delete(name);
      this.now.busy = this.#runs.size > 0;
    }
  }

  async #enter(wanted: Lead & Destination, run: Run): Promise<Lead | undefined> {
    const { now, host } = this;
    const isHere = (to: Destination): boolean =>
      to.state === now.state && (!to.params || JSON.stringify(to.params) === JSON.stringify(now.params));
    // A `load` that leads to its own state means "show it".
    if (run.isLoading && isHere(wanted)) return undefined;
    // A parameter that a rule leaves out stays as it is.
    const asked = {
      ...wanted,
      params: { ...snapshot(now.params), ...wanted.params },
      replace: wanted.replace ?? run.isLoading,
    };
    const to = wanted.isLocated || !host.move ? wanted : await host.move(asked);
    if (!to || run.signal.aborted) return undefined;
    const { state, params = {}, query = {} } = to;
    const { load } = this.definition.states[state]!;
    this.stop(run);
    if (state !== now.state) host.leaving?.();
    run.isLoading = true;
    batch(() => Object.assign(now, { isReady: !load || (now.isReady && state === now.state), state, params, query }));
    host.entered?.({ state, params, query });
    return { action: load };
  }

  async #perform(name: string, { signal }: Run): Promise<Lead | undefined> {
    const { now, scope, definition } = this;
    const action = definition.actions![name]!;
    const before = now.response;
    let failure: unknown;
    try {
      await this.#act(action, signal);
    } catch (error) {
      signal.throwIfAborted();
      failure = error ?? new Error(`actions.${name} failed.`);
      const { status, body } = (now.error = toFailure(failure));
      Object.assign(now, { status, response: body });
    }
    const outcome = failure ? 'error' : 'next';
    const rules = rulesOf(definition, action[outcome]);
    const index = rules.findIndex((one) => one.if === undefined || parseCondition(one.if)(scope));
    const rule = rules[index];
    this.host.traced?.({
      action: name,
      status: now.status,
      error: snapshot(now.error),
      rule,
      path: rule && `actions.${name}.${outcome}[${index}]`,
    });
    if (failure && !rule) {
      // The last good reply stays, for the view and for another try.
      now.response = before;
      throw failure;
    }
    return rule && { ...rule, ...(fillValue({ params: rule.params, query: rule.query }, scope) as Data) };
  }

  /** An action's parts run in a fixed order, so that `set` and `emit` see its own reply. */
  async #act(action: FlowAction, signal: AbortSignal): Promise<void> {
    const { now, scope } = this;
    const take = (reply: Partial<Standing>): void => {
      signal.throwIfAborted();
      batch(() => Object.assign(now, reply, { error: undefined }));
    };
    if (action.request) take(await sendRequest(action.request, { scope, signal }));
    for (const [name, settings] of Object.entries(action)) {
      const kind = kinds.get(name);
      const response: unknown = kind && (await kind(fillValue(settings, scope), { scope, signal }));
      if (kind) take(response === undefined ? {} : { response });
    }
    if (action.set) setValues(action.set, scope);
    const { event, detail } =
      typeof action.emit === 'string' ? { event: action.emit, detail: '{$response}' } : (action.emit ?? {});
    if (event) this.host.emit?.(event, fillValue(detail, scope));
  }
}
