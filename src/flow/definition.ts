/** Where an action leads. With no `state`, `action` or `url`, the flow stays where it is. */
export interface FlowRule {
  /** A name by which an overlay can change this one rule. */
  id?: string;
  if?: string;
  state?: string;
  action?: string;
  /** The address of one of the flow's states. With any other value, the rule does not match. */
  url?: string;
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  /** Takes the present history entry's place. */
  replace?: boolean;
}

export interface FlowRequest {
  url: string;
  method?: string;
  query?: unknown;
  headers?: unknown;
  /** Sent as JSON. */
  body?: unknown;
  /** Sent as an HTML form would send it. */
  form?: unknown;
}

export interface FlowAction {
  request?: FlowRequest;
  /** Values by their path in the store, or under `$form`. */
  set?: Record<string, unknown>;
  emit?: string | { event: string; detail?: unknown };
  /** A bare name is one rule that leads to that state or action. */
  next?: FlowRule[] | string;
  error?: FlowRule[] | string;
  /** The settings of a registered kind. */
  [kind: string]: unknown;
}

export interface FlowState {
  url?: string;
  template?: string;
  /** An action that runs before the view shows. */
  load?: string;
}

/** A flow file. See docs/flows.md. */
export interface FlowDefinition {
  extends?: string;
  start: string;
  config?: Record<string, unknown>;
  /** Stylesheets for the views. */
  styles?: string[];
  states: Record<string, FlowState>;
  actions?: Record<string, FlowAction>;
}

/** What expressions can read. */
export const NAMES: string[] =
  '$form $response $status $error $params $query $config $store $event $state $url $busy $t'.split(' ');

/** Every mistake in a flow, each as its JSON path and what is wrong there. */
export class FlowError extends Error {
  override name = 'FlowError';

  constructor(
    file: string,
    readonly problems: string[],
  ) {
    super(problems.map((problem) => `${file}: ${problem}`).join('\n'));
  }
}

export function has(table: object | undefined, name: unknown): boolean {
  return typeof name === 'string' && Object.hasOwn(table ?? {}, name);
}

/** A bare name means the action of that name, or else the state. */
export function leadTo(flow: FlowDefinition, name: string): FlowRule {
  return has(flow.actions, name) ? { action: name } : { state: name };
}

export function rulesOf(flow: FlowDefinition, rules: FlowAction['next']): FlowRule[] {
  return typeof rules === 'string' ? [leadTo(flow, rules)] : (rules ?? []);
}
