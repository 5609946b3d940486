import type { Schema } from '../../src/data/schema.js';
import { keysOf, type Control } from '../../src/forms/values.js';
import { t } from '../../src/i18n/translate.js';
import type { Data } from '../../src/store/json.js';
import { readPath } from '../../src/store/path.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a form's values have whatever types its fields give
type Value = any;

type Verdict = string | false | null | undefined;

/** Gives a message when the value is wrong. `signal` aborts when the answer is no longer wanted. */
export type FormRule = (
  value: Value,
  values: Record<string, Value>,
  options: { signal: AbortSignal },
) => Verdict | Promise<Verdict>;

interface Run<T> {
  /** What it read, so that it runs again only when that changes. */
  inputs: (values: Data) => string;
  seen: string;
  stopper: AbortController;
  result?: T;
  pending?: Promise<void>;
}

/** What a schema makes of the values: messages by path, or the values to send. */
interface Parsed {
  issues: Map<string, string>;
  value?: unknown;
}

export const pathOf = (name: string): string => keysOf(name).join('.');

/** The browser's bubble adds the `title`, which is what explains a pattern. */
function browserMessage({ validationMessage, validity, title }: Control): string {
  const isUnexplained = validity.patternMismatch && !validity.customError && !validationMessage.includes(title);
  return isUnexplained ? `${validationMessage} ${title}` : validationMessage;
}

/** The first constraint that a control fails, in the page's own words if it has any. */
export function constraintMessage(controls: Control[], values: Data): string | undefined {
  for (const control of controls.filter(({ willValidate }) => willValidate)) {
    const { validity, dataset } = control;
    const flag = Object.keys(ValidityState.prototype).find((name) => name !== 'valid' && validity[name as 'valid']);
    if (flag) return (!validity.customError && (dataset[flag] ?? dataset.invalid)) || browserMessage(control);
    const other = dataset.match;
    if (
      other &&
      JSON.stringify(readPath(values, keysOf(other))) !== JSON.stringify(readPath(values, keysOf(control.name)))
    ) {
      return dataset.invalid ?? t('The two entries do not match.');
    }
  }
  return undefined;
}

/** Runs rules and the schema, each again only when what it read has changed, and drops answers that come too late. */
export class Checks {
  readonly #runs = new Map<object, Map<string, Run<unknown>>>();
  readonly #slow = new WeakSet<object>();

  constructor(private readonly onAnswer: () => void) {}

  /** Settles when the checks now under way have answered. Nothing, if there are none. */
  get pending(): Promise<unknown> | undefined {
    const all = this.#all().flatMap(({ pending }) => pending ?? []);
    return all.length ? Promise.all(all) : undefined;
  }

  /** While the user is typing, a rule that has shown itself to be asynchronous is not asked. */
  rule(name: string, rule: FormRule, values: Data, isTyping: boolean): string | undefined {
    const used = new Set<string | symbol>([keysOf(name)[0]!]);
    const spied = new Proxy(values, { get: (_, key) => (used.add(key), values[key as string]) });
    const inputs = (now: Data): string => JSON.stringify(Object.entries(now).filter(([key]) => used.has(key)));
    const ask = (signal: AbortSignal): Verdict | Promise<Verdict> =>
      rule(readPath(values, keysOf(name)), spied, { signal });
    return (
      this.#run(rule, name, { values, isTyping, inputs }, ask, () => t('This could not be checked. Try again.')) ||
      undefined
    );
  }

  schema(schema: Schema<unknown>, values: Data, isTyping: boolean): Parsed | undefined {
    const toParsed = (verdict: Awaited<ReturnType<Schema<unknown>['~standard']['validate']>>): Parsed => ({
      value: verdict.issues ? undefined : verdict.value,
      // The first message for a path wins.
      issues: new Map(
        verdict.issues
          ?.toReversed()
          .map(({ path = [], message }) => [
            [...path].map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
            message,
          ]),
      ),
    });
    const ask = (): Parsed | Promise<Parsed> => {
      const verdict = schema['~standard'].validate(values);
      return verdict instanceof Promise ? verdict.then(toParsed) : toParsed(verdict);
    };
    const failed = (): Parsed => ({ issues: new Map([['', t('This could not be checked. Try again.')]]) });
    return this.#run(schema, '', { values, isTyping, inputs: JSON.stringify }, ask, failed);
  }

  /** Forgets the checks that threw, or all of them. */
  forget(onlyFailed: boolean): void {
    for (const runs of this.#runs.values()) {
      for (const [name, run] of runs) {
        if (!onlyFailed) run.stopper.abort();
        if (run.stopper.signal.aborted) runs.delete(name);
      }
    }
  }

  #all(): Run<unknown>[] {
    return [...this.#runs.values()].flatMap((runs) => [...runs.values()]);
  }

  #run<T>(
    check: object,
    name: string,
    { values, isTyping, inputs }: { values: Data; isTyping: boolean; inputs: Run<T>['inputs'] },
    ask: (signal: AbortSignal) => T | Promise<T>,
    failed: () => T,
  ): T | undefined {
    const runs = (this.#runs.get(check) ?? new Map()) as Map<string, Run<T>>;
    this.#runs.set(check, runs);
    const last = runs.get(name);
    if (last && last.inputs(values) === last.seen) return last.result;
    last?.stopper.abort();
    runs.delete(name);
    if (isTyping && this.#slow.has(check)) return undefined;

    const run: Run<T> = { inputs, seen: '', stopper: new AbortController() };
    const finish = (result: T): void => void Object.assign(run, { result, seen: inputs(values), pending: undefined });
    const fail = (error: unknown): T => {
      if (!run.stopper.signal.aborted)
        console.error(`<ui-form>: ${name ? `the rule for "${name}"` : 'the schema'} threw.`, error);
      run.stopper.abort();
      return failed();
    };
    runs.set(name, run);
    try {
      const answer = ask(run.stopper.signal);
      if (!(answer instanceof Promise)) finish(answer);
      else {
        this.#slow.add(check);
        run.seen = inputs(values);
        run.pending = answer.catch(fail).then(finish).then(this.onAnswer);
      }
    } catch (error) {
      finish(fail(error));
    }
    return run.result;
  }
}
