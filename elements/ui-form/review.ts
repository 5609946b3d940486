import type { Schema } from '../../src/data/schema.js';
import { groupsOf, keysOf, valuesOf, type Control } from '../../src/forms/values.js';
import type { Data } from '../../src/store/json.js';
import { readPath } from '../../src/store/path.js';
import { Checks, constraintMessage, pathOf, type FormRule } from './checks.js';

/** A message, with the controls that it is about. One about the whole form has none. */
export interface Problem {
  controls: Control[];
  message: string;
}

interface Host {
  rules?: Record<string, FormRule>;
  schema?: Schema<unknown>;
}

/** Decides which problems a form has, and which of them it is time to show. */
export class Review {
  readonly checks: Checks;
  /** A submission has been tried, so every field counts as touched. */
  isSubmitted = false;
  /** What to send: the schema's output, or else the values. */
  output: unknown;

  #touched = new WeakSet<Control>();
  /** The server's messages by path, and the values that they were about. */
  #refused: { messages: Map<string, string>; values: Data } = { messages: new Map(), values: {} };

  constructor(
    private readonly host: Host,
    onAnswer: () => void,
  ) {
    this.checks = new Checks(onAnswer);
  }

  touch(control: Control): void {
    this.#touched.add(control);
  }

  refuse(messages: Map<string, string>, values: Data): void {
    this.#refused = { messages, values };
  }

  /** A new submission lets the server, and any rule that failed to answer, speak again. */
  submit(): void {
    this.isSubmitted = true;
    this.#refused.messages.clear();
    this.checks.forget(true);
  }

  reset(): void {
    this.isSubmitted = false;
    this.#touched = new WeakSet();
    this.#refused.messages.clear();
    this.checks.forget(false);
  }

  problems(form: HTMLFormElement, isTyping: boolean): Problem[] {
    const groups = [...groupsOf(form).values()].filter((controls) => controls.some(({ willValidate }) => willValidate));
    const due = groups.filter((controls) => this.isSubmitted || controls.some((control) => this.#touched.has(control)));
    if (!due.length && !this.isSubmitted && !this.#refused.messages.size) return [];
    const { rules = {}, schema } = this.host;
    const values = valuesOf(form);
    const parsed = schema && this.checks.schema(schema, values, isTyping);
    this.output = schema ? parsed?.value : values;

    const { messages, values: sent } = this.#refused;
    const at = (data: Data, path: string): string => JSON.stringify(readPath(data, keysOf(path)));
    for (const path of messages.keys()) if (path && at(values, path) !== at(sent, path)) messages.delete(path);
    const unplaced = new Map([...(parsed?.issues ?? []), ...messages]);
    const pathsOf = (name: string, found: Map<string, string>): string[] =>
      [...found.keys()].filter((path) => name && `${path}.`.startsWith(`${pathOf(name)}.`));
    const take = (name: string): string | undefined => {
      const paths = pathsOf(name, unplaced);
      return paths.map((path) => [unplaced.get(path), unplaced.delete(path)] as const)[0]?.[0];
    };

    const problems = groups.flatMap((controls): Problem[] => {
      const { name } = controls[0]!;
      const isRefused = pathsOf(name, messages).length > 0;
      const outside = take(name);
      // Going on to the next field during an upload is no mistake.
      const isWaiting = !this.isSubmitted && controls[0]!.matches(':state(uploading)');
      if ((!due.includes(controls) || isWaiting) && !isRefused) return [];
      const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
      const message =
        constraintMessage(controls, values) ?? outside ?? (rule && this.checks.rule(name, rule, values, isTyping));
      return message ? [{ controls, message }] : [];
    });
    const general = [...unplaced].filter(([path]) => this.isSubmitted || messages.has(path));
    return [...general.map(([, message]) => ({ controls: [], message })), ...problems];
  }
}
