import { problemsOf } from '../../src/flow/check.js';
import { FlowError, NAMES, type FlowDefinition } from '../../src/flow/definition.js';
import { parseFlow, readFile, readFlow } from '../../src/flow/files.js';
import { homeOf } from '../../src/flow/locator.js';
import { merge } from '../../src/flow/merge.js';
import { unknown } from '../../src/flow/nearest.js';
import { isRecord } from '../../src/store/changes.js';
import { shared } from '../../src/store/shared.js';
import { domReader } from '../../src/template/dom-reader.js';
import { plan, type Step } from '../../src/template/plan.js';
import { safeLink } from '../../src/url/safe-url.js';
import type { UiFlow } from './ui-flow.js';

/** A flow with no mistakes, and its views. */
export interface Prepared {
  definition: FlowDefinition;
  views: Map<string, Step<Node>[]>;
  /** The types of event that its `on-…` attributes name. */
  events: Set<string>;
}

interface Policy {
  createHTML(text: string): string;
}

/** A template file is the flow author's own markup, as the page is. */
function toTemplate(markup: string): HTMLTemplateElement {
  const { trustedTypes } = globalThis as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
  const rules: Policy = { createHTML: (text) => text };
  const policy = shared('flow-policy', () => trustedTypes?.createPolicy('ui-flow', rules) ?? rules);
  return Object.assign(document.createElement('template'), { innerHTML: policy.createHTML(markup) });
}

async function templateFor(host: UiFlow, state: string, file: unknown): Promise<HTMLTemplateElement> {
  const own = [...host.querySelectorAll<HTMLTemplateElement>(':scope > template[state]')];
  const child = own.find((template) => template.getAttribute('state') === state);
  if (typeof file !== 'string' || !file) {
    if (child) return child;
    throw new Error(`it has no view. Give it a "template" file, or the <ui-flow> a <template state="${state}">.`);
  }
  const markup = await readFile(file).catch((error: Error) =>
    Promise.reject(new Error(`the template ${file} could not be loaded: ${error.message}.`)),
  );
  // A server for routed pages answers any unknown path with the page itself.
  if (/<!doctype[^]*<ui-flow/i.test(markup))
    throw new Error(`the template ${file} is missing: the server sent the host page.`);
  return toTemplate(markup);
}

function handlersIn(node: Node): Attr[] {
  const own = node instanceof Element ? [...node.attributes].filter(({ name }) => name.startsWith('on-')) : [];
  // An inner flow answers for its own templates.
  return [...own, ...(node.nodeName === 'UI-FLOW' ? [] : domReader.children(node).flatMap(handlersIn))];
}

/** Loads an element's flow and views. It rejects with every mistake in them at once. */
export async function prepare(host: UiFlow): Promise<Prepared | undefined> {
  const inline = host.querySelector(':scope > script[type="application/json"]:not([data-ui-state])')?.textContent;
  const source = host.flow ?? (safeLink(host.src) || (inline && parseFlow(inline, '<ui-flow>')));
  if (!source) return undefined;
  const problems: string[] = [];
  const definition = merge(
    await readFlow(source, problems, homeOf(host.mode, host.base)),
    host.config ? { config: host.config } : {},
    '',
    problems,
  ) as FlowDefinition;
  problems.push(...problemsOf(definition));

  const states = Object.entries(isRecord(definition.states) ? definition.states : {}).filter(([, state]) =>
    isRecord(state),
  );
  const names = [...Object.keys(definition.actions ?? {}), ...states.map(([name]) => name)];
  const templates = await Promise.allSettled(states.map(([name, state]) => templateFor(host, name, state.template)));
  const prepared: Prepared = { definition, views: new Map(), events: new Set() };
  states.forEach(([name, state], index) => {
    const found = templates[index]!;
    const path = `states.${name}${state.template ? '.template' : ''}:`;
    if (found.status === 'rejected') return void problems.push(`${path} ${(found.reason as Error).message}`);
    prepared.views.set(
      name,
      plan(domReader.children(found.value), domReader, NAMES, path, (mistake) => problems.push(mistake)),
    );
    for (const { name: attribute, value } of handlersIn(found.value)) {
      prepared.events.add(attribute.slice(3));
      if (!names.includes(value)) problems.push(`${path} ${attribute}: ${unknown('action', value, names)}`);
    }
  });
  if (problems.length) throw new FlowError(typeof source === 'string' ? source : '<ui-flow>', problems);
  return prepared;
}
