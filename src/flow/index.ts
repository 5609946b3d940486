import { problemsOf } from './check.js';
import { FlowError, type FlowDefinition } from './definition.js';
import { readFlow } from './files.js';

export { FlowError, type FlowAction, type FlowDefinition, type FlowRule, type FlowState } from './definition.js';
export { Flow } from './flow.js';
export type { Destination, FlowHost, Trace } from './host.js';
export { registerAction, type ActionContext, type ActionKind } from './kinds.js';

/**
 * Reads a flow from an address or an object, merges it over what it extends, and checks it. It rejects with a
 * `FlowError` that lists every mistake. Views are checked by `<ui-flow>`, which has them.
 */
export async function loadFlow(source: string | object): Promise<FlowDefinition> {
  const problems: string[] = [];
  const flow = await readFlow(source, problems);
  problems.push(...problemsOf(flow));
  if (problems.length) throw new FlowError(typeof source === 'string' ? source : 'flow', problems);
  return flow;
}
