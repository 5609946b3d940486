export type PluralRule = (n: number) => number;

/** C's operators, from the loosest to the tightest. */
const LEVELS: Record<string, (a: number, b: number) => number | boolean>[] = [
  { '||': (a, b) => !!(a || b) },
  { '&&': (a, b) => !!(a && b) },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b },
];

/** Reads the expression of a `Plural-Forms` header. It is interpreted, never run as code. */
export function parsePluralRule(source: string): PluralRule {
  if (source.length > 1000) throw new SyntaxError('it is too long');
  const tokens: string[] = source.match(/\d+|\|\||&&|[=!<>]=|\S/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  const unexpected = (): never => {
    throw new SyntaxError(tokens.length ? `"${tokens[0]}" does not belong in it` : 'it ends too soon');
  };

  function choice(): PluralRule {
    const test = binary(0);
    if (!take('?')) return test;
    const yes = choice();
    const no = take(':') ? choice() : unexpected();
    return (n) => (test(n) ? yes(n) : no(n));
  }

  function binary(level: number): PluralRule {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let rule = binary(level + 1);
    while (Object.hasOwn(operators, tokens[0] ?? '')) {
      const [operate, left, right] = [operators[tokens.shift()!]!, rule, binary(level + 1)];
      rule = (n) => Number(operate(left(n), right(n)));
    }
    return rule;
  }

  function operand(): PluralRule {
    if (take('n')) return (n) => n;
    if (take('!')) {
      const inner = operand();
      return (n) => Number(!inner(n));
    }
    if (take('(')) {
      const inner = choice();
      return take(')') ? inner : unexpected();
    }
    const value = /^\d/.test(tokens[0] ?? '') ? Number(tokens.shift()) : unexpected();
    return () => value;
  }

  const rule = choice();
  return tokens.length ? unexpected() : rule;
}
