// Small checks of JSON, from which check.ts builds the format.
import { isRecord } from '../store/changes.js';
import type { Data } from '../store/json.js';
import { has } from './definition.js';
import { unknown } from './nearest.js';

/** Throws what is wrong with a value. What is wrong inside it goes into `problems`, so that all of it is found. */
export type Check = (value: unknown, path: string, problems: string[]) => unknown;

export function fail(problem: string): never {
  throw new Error(problem);
}

export const text = (value: unknown): string => (typeof value === 'string' && value ? value : fail('it must be text.'));
export const record = (value: unknown): Data => (isRecord(value) ? value : fail('it must be an object.'));

function collect(check: Check, value: unknown, path: string, problems: string[]): void {
  try {
    check(value, path, problems);
  } catch (error) {
    problems.push(`${path}: ${(error as Error).message}`);
  }
}

function pathTo(path: string, key: string): string {
  return /^[\w$-]+$/.test(key) ? `${path}${path && '.'}${key}` : `${path}[${JSON.stringify(key)}]`;
}

/** An object with any keys. */
export function each(check: Check, checkKey?: (key: string) => unknown): Check {
  return (value, path, problems) => {
    for (const [key, item] of Object.entries(record(value))) {
      collect(() => checkKey?.(key), key, pathTo(path, key), problems);
      collect(check, item, pathTo(path, key), problems);
    }
  };
}

export function list(check: Check): Check {
  return (value, path, problems) => {
    if (!Array.isArray(value)) fail('it must be a list.');
    value.forEach((item, index) => collect(check, item, `${path}[${index}]`, problems));
  };
}

export function among(what: string, known: string[]): (name: unknown) => unknown {
  return (name) => known.includes(name as string) || fail(unknown(what, name, known));
}

/** An object with known keys. `what` is the word for one that is not known. */
export function shape(fields: Record<string, Check>, required: string[] = [], what: string = 'key'): Check {
  return (value, path, problems) => {
    const given = record(value);
    for (const key of required) if (given[key] === undefined) problems.push(`${pathTo(path, key)}: it is missing.`);
    for (const [key, item] of Object.entries(given)) {
      // JSON has no comments, so `description` and keys such as `$schema` are free.
      if (item === undefined || /^(\$|description$)/.test(key)) continue;
      const check = has(fields, key) ? fields[key]! : () => fail(unknown(what, key, Object.keys(fields)));
      collect(check, item, pathTo(path, key), problems);
    }
  };
}
