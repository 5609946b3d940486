import parseText from 'jsep';
import { readPath } from '../store/path.js';

/** The names that an expression may use. They may be getters, so that reading one is reading the store. */
export type Scope = Record<string, unknown>;

export type Expression = (scope: Scope) => unknown;

type Node = parseText.CoreExpression;

/** An object never takes part in arithmetic, where the language would call its methods. */
function plain(value: unknown): number {
  return (Object(value) === value ? NaN : value) as number;
}

function equal(a: unknown, b: unknown): boolean {
  // eslint-disable-next-line eqeqeq -- a parameter is text, and `$params.id == 7` should hold
  return a === b || plain(a) == plain(b);
}

const UNARY: Record<string, (value: unknown) => unknown> = {
  '!': (value) => !value,
  '-': (value) => -plain(value),
  '+': (value) => +plain(value),
};

const BINARY: Record<string, (a: unknown, b: () => unknown) => unknown> = {
  '&&': (a, b) => a && b(),
  '||': (a, b) => a || b(),
  '??': (a, b) => a ?? b(),
  '==': (a, b) => equal(a, b()),
  '!=': (a, b) => !equal(a, b()),
  '===': (a, b) => a === b(),
  '!==': (a, b) => a !== b(),
  '<': (a, b) => plain(a) < plain(b()),
  '>': (a, b) => plain(a) > plain(b()),
  '<=': (a, b) => plain(a) <= plain(b()),
  '>=': (a, b) => plain(a) >= plain(b()),
  '+': (a, b) => plain(a) + plain(b()),
  '-': (a, b) => plain(a) - plain(b()),
  '*': (a, b) => plain(a) * plain(b()),
  '/': (a, b) => plain(a) / plain(b()),
  '%': (a, b) => plain(a) % plain(b()),
};

/** Reads data only, and gives nothing where there is nothing, so that a missing branch is no error. */
function member(owner: unknown, key: unknown): unknown {
  if (typeof owner === 'string') return key === 'length' ? owner.length : undefined;
  return typeof key === 'string' || typeof key === 'number' ? readPath(owner, [String(key)]) : undefined;
}

function build(node: Node, names: string[]): Expression {
  const part = (inner: unknown): Expression => build(inner as Node, names);
  switch (node.type) {
    case 'Literal':
      return () => node.value;
    case 'Identifier':
      if (node.name === 'undefined') return () => undefined;
      if (!names.includes(node.name)) throw new Error(`there is no "${node.name}" here; use ${names.join(', ')}`);
      return (scope) => scope[node.name];
    case 'MemberExpression': {
      const owner = part(node.object);
      const key = node.computed ? part(node.property) : (): unknown => node.property.name;
      return (scope) => member(owner(scope), key(scope));
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [part(node.test), part(node.consequent), part(node.alternate)];
      return (scope) => (test(scope) ? yes(scope) : no(scope));
    }
    case 'UnaryExpression': {
      const [apply, argument] = [UNARY[node.operator], part(node.argument)];
      if (apply) return (scope) => apply(argument(scope));
      throw new Error(`there is no operator ${node.operator}`);
    }
    case 'BinaryExpression': {
      const [apply, left, right] = [BINARY[node.operator], part(node.left), part(node.right)];
      if (apply) return (scope) => apply(left(scope), () => right(scope));
      throw new Error(`there is no operator ${node.operator}`);
    }
    default:
      throw new Error(node.type === 'CallExpression' ? 'an expression cannot call a function' : 'it must be one value');
  }
}

/** Parses an expression that may use `names`. It is interpreted, and never run as code. */
export function parseExpression(source: string, names: string[]): Expression {
  try {
    return build(parseText(source) as Node, names);
  } catch (error) {
    throw new SyntaxError(`"${source}": ${(error as Error).message}.`, { cause: error });
  }
}
