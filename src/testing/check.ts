export function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Error(problem);
}

export function checkNone(found: Iterable<unknown>, problem: string): void {
  const list = [...new Set(found)];
  check(!list.length, `${problem}: ${list.map(String).join('; ')}`);
}

/** Quotes the place where two long texts part. */
export function checkSame(actual: string, expected: string, problem: string): void {
  let at = 0;
  while (at < actual.length && actual[at] === expected[at]) at++;
  const near = (text: string): string => text.slice(Math.max(0, at - 80), at + 120);
  check(actual === expected, `${problem}.\n     got: …${near(actual)}\nexpected: …${near(expected)}`);
}
