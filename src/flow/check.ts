import { matchPattern } from '../router/patterns.js';
import { isRecord } from '../store/changes.js';
import { isObject } from '../store/json.js';
import { parsePieces } from '../template/placeholders.js';
import { NAMES, type FlowDefinition } from './definition.js';
import { kinds, targetOf } from './kinds.js';
import { among, each, fail, list, record, shape, text, type Check } from './shapes.js';
import { parseCondition } from './values.js';

/** Any JSON, whose texts may have placeholders. */
const filled: Check = (value, ...place) => {
  if (typeof value === 'string') parsePieces(value, NAMES);
  else if (isObject(value)) (Array.isArray(value) ? list(filled) : each(filled))(value, ...place);
};
const filledText: Check = (value) => parsePieces(text(value), NAMES);
const pattern: Check = (url) =>
  text(url).startsWith('/') ? matchPattern(text(url), '/', true) : fail('it must begin with "/".');
const method: Check = (name) => /^[a-z]+$/i.test(text(name)) || fail('it must be a method such as POST.');

const request = shape({ url: filledText, method, query: filled, headers: filled, body: filled, form: filled }, ['url']);
const set = each(filled, (key) => targetOf(key) ?? fail('it must be a path such as member.name or $form.email.'));
const emit: Check = (value, ...place) =>
  typeof value === 'string' || shape({ event: text, detail: filled }, ['event'])(value, ...place);

function rulesAmong(states: string[], actions: string[]): Check {
  const keys = shape({
    id: text,
    if: (source) => parseCondition(text(source)),
    state: among('state', states),
    action: among('action', actions),
    url: filledText,
    params: each(filled),
    query: each(filled),
    replace: () => true,
  });
  const rule: Check = (value, ...place) => {
    keys(value, ...place);
    const { state, action, url } = record(value);
    if (state && action) fail('a rule leads to a state or to an action, not to both.');
    if (url && (state || action)) fail('a rule with a url takes no state or action; put that in the next rule.');
  };
  return (value, ...place) =>
    typeof value === 'string' ? among('state or action', [...states, ...actions])(value) : list(rule)(value, ...place);
}

/** The first parameter that an address cannot do without. */
function neededBy(url: unknown): string | undefined {
  return /[:*](\w+)/.exec(typeof url === 'string' ? url.replace(/\{.*?\}|:\w+\?/g, '') : '')?.[1];
}

/** Finds every mistake in a flow, each with its JSON path. */
export function problemsOf(flow: FlowDefinition): string[] {
  const states = Object.keys(isRecord(flow.states) ? flow.states : {});
  const actions = Object.keys(isRecord(flow.actions) ? flow.actions : {});
  const rules = rulesAmong(states, actions);
  const registered = Object.fromEntries([...kinds.keys()].map((kind) => [kind, filled]));
  const action = shape({ ...registered, request, set, emit, next: rules, error: rules }, [], 'kind of action');
  const state = shape({ url: pattern, template: text, load: among('action', actions) });
  const start: Check = (name) => {
    among('state', states)(name);
    const needed = neededBy(flow.states[flow.start]?.url);
    if (needed) fail(`the first state's url cannot need a parameter, but it needs "${needed}".`);
  };
  const whole = { start, config: record, styles: list(text), states: each(state), actions: each(action) };

  const problems: string[] = [];
  shape(whole, ['start', 'states'])(flow, '', problems);
  return problems;
}
