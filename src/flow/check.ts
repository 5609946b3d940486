import { matchPattern } from '../router/patterns.js';
import { isRecord } from '../store/changes.js';
import { isObject, type Data } from '../store/json.js';
import { parsePieces } from '../template/placeholders.js';
import { has, NAMES, type FlowDefinition } from './definition.js';
import { kinds, targetOf } from './kinds.js';
import { unknown } from './nearest.js';
import { parseCondition } from './values.js';

/** Looks at one value, and throws what is wrong with it. */
type Check = (value: unknown, path: string) => unknown;

function fail(problem: string): never {
  throw new Error(problem);
}

const anything: Check = () => undefined;
const text = (value: unknown): string => (typeof value === 'string' && value ? value : fail('it must be text.'));
const record = (value: unknown): Data => (isRecord(value) ? value : fail('it must be an object.'));

/** Finds every mistake in a flow, each with its JSON path. */
export function problemsOf(flow: FlowDefinition): string[] {
  const problems: string[] = [];
  const states = Object.keys(isRecord(flow.states) ? flow.states : {});
  const actions = Object.keys(isRecord(flow.actions) ? flow.actions : {});

  function at(path: string, value: unknown, check: Check): void {
    try {
      check(value, path);
    } catch (error) {
      problems.push(`${path}: ${(error as Error).message}`);
    }
  }

  const step = (path: string, key: string): string =>
    /^[\w$-]+$/.test(key) ? `${path}${path && '.'}${key}` : `${path}[${JSON.stringify(key)}]`;
  const each =
    (check: Check): Check =>
    (value, path) =>
      Object.entries(record(value)).forEach(([key, item]) => at(step(path, key), item, check));
  const list =
    (check: Check): Check =>
    (value, path) =>
      Array.isArray(value)
        ? value.forEach((item, index) => at(`${path}[${index}]`, item, check))
        : fail('it must be a list.');
  const among =
    (what: string, known: string[]): Check =>
    (name) =>
      known.includes(name as string) || fail(unknown(what, name, known));
  const shape =
    (fields: Record<string, Check>, required: string[] = [], what: string = 'key'): Check =>
    (value, path) => {
      const given = record(value);
      for (const key of required) if (given[key] === undefined) problems.push(`${step(path, key)}: it is missing.`);
      for (const [key, item] of Object.entries(given)) {
        // JSON has no comments, so `description` and keys such as `$schema` are free.
        if (item === undefined || /^(\$|description$)/.test(key)) continue;
        at(
          step(path, key),
          item,
          has(fields, key) ? fields[key]! : () => fail(unknown(what, key, Object.keys(fields))),
        );
      }
    };

  const filled: Check = (value, path) => {
    if (typeof value === 'string') parsePieces(value, NAMES);
    else if (isObject(value)) (Array.isArray(value) ? list : each)(filled)(value, path);
  };
  const filledText: Check = (value, path) => filled(text(value), path);

  /** The names that a state's address cannot do without. */
  function needs(state: unknown): string[] {
    const url = has(flow.states, state) ? flow.states[state as string]?.url : undefined;
    return typeof url === 'string'
      ? [...url.replace(/\{.*?\}|:\w+\?/g, '').matchAll(/[:*](\w+)/g)].map(([, name]) => name!)
      : [];
  }

  const rule: Check = (value, path) => {
    const given = record(value);
    shape({
      id: text,
      if: (source) => parseCondition(text(source)),
      state: among('state', states),
      action: among('action', actions),
      params: each(filled),
      query: each(filled),
      replace: anything,
    })(given, path);
    if (given.state && given.action) fail('a rule leads to a state or to an action, not to both.');
  };
  const rules: Check = (value, path) =>
    (typeof value === 'string' ? among('state or action', [...states, ...actions]) : list(rule))(value, path);

  const action = shape(
    {
      ...Object.fromEntries([...kinds.keys()].map((kind) => [kind, filled])),
      request: shape(
        {
          url: filledText,
          method: (name) => /^[a-z]+$/i.test(text(name)) || fail('it must be a method such as POST.'),
          query: filled,
          headers: filled,
          body: filled,
          form: filled,
        },
        ['url'],
      ),
      set: (value, path) => {
        for (const key of Object.keys(record(value)))
          at(
            step(path, key),
            key,
            () => targetOf(key) ?? fail('it must be a path such as member.name or $form.email.'),
          );
        filled(value, path);
      },
      emit: (value, path) =>
        typeof value === 'string' || shape({ event: text, detail: filled }, ['event'])(value, path),
      next: rules,
      error: rules,
    },
    [],
    'kind of action',
  );
  const url: Check = (pattern) =>
    text(pattern).startsWith('/') ? matchPattern(text(pattern), '/', true) : fail('it must begin with "/".');
  const start: Check = (name, path) => {
    among('state', states)(name, path);
    if (needs(name).length) fail(`the first state's url cannot need a parameter, but it needs "${needs(name)[0]}".`);
  };

  const state = shape({ url, template: text, load: among('action', actions) });
  shape({ start, config: record, styles: list(text), states: each(state), actions: each(action) }, ['start', 'states'])(
    flow,
    '',
  );
  return problems;
}
