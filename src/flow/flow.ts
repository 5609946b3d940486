import { toFailure } from '../data/failure.js';
import { batch, createStore, snapshot, store } from '../store/index.js';
import type { Data } from '../store/json.js';
import type { Scope } from '../template/expression.js';
import { toText } from '../template/placeholders.js';
import { addressOf, stateAt } from './addresses.js';
import { has, leadTo, rulesOf, type FlowAction, type FlowDefinition, type FlowRule } from './definition.js';
import type { Destination, FlowHost, Standing } from './host.js';
import { kinds, sendRequest, setValues } from './kinds.js';
import { unknown } from './nearest.js';
import { fillValue, parseCondition } from './values.js';

const MOST_STEPS = 50;

/** One chain of actions and states, from an event to its end. */
interface Run extends AbortController {
  /** It is past a state's `load`, so another state takes that one's place in the history. */
  isLoading?: boolean;
  /** One of its actions has failed, so `$error` is its own. */
  hasFailed?: boolean;
  /** A failure led to the present state, whose view is to see `$error` even if its `load` succeeds. */
  keepsError?: boolean;
}

/** The next step of a chain. With neither `action` nor `state`, the chain ends. */
type Lead = FlowRule & { isLocated?: boolean; isExact?: boolean };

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
    // V8 keeps an ordinary object's getters in a shape that all share, and with them the first flow for good.
    this.scope = Object.assign(Object.create(null) as Scope, { $store: store, $config: definition.config ?? {}, $t });
    for (const key of ['form', 'response', 'status', 'error', 'params', 'query', 'event', 'state', 'busy'] as const) {
      Object.defineProperty(this.scope, `$${key}`, { get: () => this.now[key], enumerable: true });
    }
    Object.defineProperty(this.scope, '$url', { get: () => addressOf(definition, this.now), enumerable: true });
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
    if (lead.action && !this.#mayStart(name, String(event?.type))) return;
    this.now.event = event;
    return lead.action ? this.#begin(name, lead) : this.go({ state: name });
  }

  /** Tries the action that failed again, with what the fields hold now. `detail` replaces that of `$event`. */
  async retry(detail?: unknown): Promise<void> {
    if (!this.now.hasFailed) return;
    if (detail) this.now.event = { ...snapshot(this.now.event), detail };
    await this.#retry?.();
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

  #mayStart(action: string, eventType: string): boolean {
    if (!this.now.isReady || (this.now.busy && eventType.endsWith('submit'))) return false;
    return !this.#runs.has(action) || eventType === 'input' || eventType === 'change';
  }

  /** Follows a chain from its first step to its end. */
  async #begin(name: string, first: Lead, isLoading?: boolean): Promise<void> {
    const run: Run = Object.assign(new AbortController(), { isLoading });
    const trail: string[] = [];
    this.#runs.get(name)?.abort();
    this.#runs.set(name, run);
    Object.assign(this.now, { busy: true, hasFailed: false });
    let lead: Lead | undefined = first;
    try {
      while (lead?.action ?? lead?.state) {
        if (trail.push(lead.action ?? lead.state!) > MOST_STEPS) throw endless(lead.action ?? trail.at(-2)!, trail);
        lead = await (lead.action ? this.#perform(lead.action, run) : this.#enter(lead as Lead & Destination, run));
        run.signal.throwIfAborted();
      }
      if (run.isLoading) this.now.isReady = true;
    } catch (error) {
      if (run.signal.aborted) return;
      const failed = lead!;
      this.#retry = () => this.#begin(name, failed, run.isLoading);
      Object.assign(this.now, { hasFailed: true, error: toFailure(error) });
      this.host.failed?.(error as Error);
    } finally {
      if (this.#runs.get(name) === run) this.#runs.delete(name);
      this.now.busy = this.#runs.size > 0;
    }
  }

  /** Goes to a state, and leads to its `load`. */
  async #enter(wanted: Lead & Destination, run: Run): Promise<Lead | undefined> {
    const { now, host } = this;
    // A `load` that leads to its own state means "show it".
    if (run.isLoading && this.#isAt(wanted)) return undefined;
    // A parameter that a rule leaves out stays as it is.
    const kept = wanted.isExact ? {} : snapshot(now.params);
    const asked = { ...wanted, params: { ...kept, ...wanted.params }, replace: wanted.replace ?? run.isLoading };
    const to = wanted.isLocated || !host.move ? wanted : await host.move(asked);
    // A `load` that wanted to leave has not said that its own view may show.
    if (!to) run.isLoading = false;
    if (!to || run.signal.aborted) return undefined;

    const { state, params = {}, query = {} } = to;
    const { load } = this.definition.states[state]!;
    const isSameState = state === now.state;
    this.stop(run);
    if (!isSameState) host.leaving?.();
    run.isLoading = true;
    run.keepsError = run.hasFailed;
    batch(() => {
      if (!run.keepsError) now.error = undefined;
      Object.assign(now, { isReady: !load || (now.isReady && isSameState), state, params, query });
    });
    host.entered?.({ state, params, query });
    return { action: load };
  }

  /** Parameters compare as text, which is how an address holds them. */
  #isAt({ state, params = {} }: Destination): boolean {
    const isSame = (name: string): boolean => toText(params[name]) === toText(this.now.params?.[name]);
    return state === this.now.state && Object.keys(params).every(isSame);
  }

  /** Runs an action, and leads to where its rules say. */
  async #perform(name: string, run: Run): Promise<Lead | undefined> {
    const { now, definition } = this;
    const action = definition.actions![name]!;
    const lastResponse = now.response;
    let failure: unknown;
    try {
      await this.#act(action, run);
    } catch (error) {
      run.signal.throwIfAborted();
      failure = error ?? new Error(`actions.${name} failed.`);
      const { status, body } = (now.error = toFailure(failure));
      Object.assign(now, { status, response: body });
      Object.assign(run, { hasFailed: true, keepsError: false });
    }
    const outcome = failure ? 'error' : 'next';
    const rules = rulesOf(definition, action[outcome]);
    const index = rules.findIndex((one) => this.#leadOf(one));
    const rule = rules[index];
    const path = rule && `actions.${name}.${outcome}[${index}]`;
    this.host.traced?.({ action: name, status: now.status, error: snapshot(now.error), rule, path });
    if (failure && !rule) {
      // The last good reply stays, for the view and for another try.
      now.response = lastResponse;
      throw failure;
    }
    return rule && this.#leadOf(rule);
  }

  /** Where a rule leads, if it matches. */
  #leadOf(rule: FlowRule): Lead | undefined {
    if (rule.if !== undefined && !parseCondition(rule.if)(this.scope)) return undefined;
    const { url, params, query } = rule;
    if (url) {
      const found = stateAt(this.definition, fillValue(url, this.scope));
      return found && { ...rule, ...found };
    }
    // A parameter that comes to nothing keeps its key, or the present one of that name would stand in for it.
    const filled = Object.entries(params ?? {}).map(([name, value]) => [name, fillValue(value, this.scope)]);
    return { ...rule, params: Object.fromEntries(filled) as Data, query: fillValue(query, this.scope) as Data };
  }

  /** An action's parts run in a fixed order, so that `set` and `emit` see its own reply. */
  async #act(action: FlowAction, { signal, keepsError }: Run): Promise<void> {
    const { now, scope } = this;
    const take = (reply: Partial<Standing>): void => {
      signal.throwIfAborted();
      batch(() => Object.assign(now, reply, keepsError ? {} : { error: undefined }));
    };
    if (action.request) take(await sendRequest(action.request, { scope, signal }));
    for (const [name, settings] of Object.entries(action)) {
      const kind = kinds.get(name);
      if (!kind) continue;
      const response: unknown = await kind(fillValue(settings, scope), { scope, signal });
      take(response === undefined ? {} : { response });
    }
    if (action.set) setValues(action.set, scope);
    const emit = typeof action.emit === 'string' ? { event: action.emit, detail: '{$response}' } : action.emit;
    if (emit) this.host.emit?.(emit.event, fillValue(emit.detail, scope));
  }
}

function endless(action: string, trail: string[]): Error {
  const last = trail.slice(-4).join(' → ');
  return new Error(`actions.${action}: an endless chain was stopped after ${MOST_STEPS} steps: … → ${last}`);
}
