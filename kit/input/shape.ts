import { InputError, noSuch } from './error.js';
import { isData, valueAt, type Path, type Sourced } from './values.js';

/** Checks the value at a path of a file, and throws with its place if it is wrong. */
export type Shape = (source: Sourced, path: Path) => void;

export function refuse(source: Sourced, path: Path, cause: string): never {
  throw new InputError(source.placeOf(path), cause);
}

/** `null` always passes, since it removes a setting. */
export function is(expected: string, test: (value: unknown) => boolean): Shape {
  return (source, path) => {
    const value = valueAt(source.value, path);
    if ((value === null && path.length) || test(value)) return;
    const name = path.length ? `"${path.join('.')}"` : 'the file';
    refuse(source, path, `${name} must be ${expected}, not ${String(JSON.stringify(value)).slice(0, 60)}.`);
  };
}

export const anything: Shape = () => undefined;
export const text: Shape = is('text', (value) => typeof value === 'string');
export const flag: Shape = is('true or false', (value) => typeof value === 'boolean');
export const scalar: Shape = is('text, a number, true or false', (value) => typeof value !== 'object');
export const object: Shape = is('an object', isData);

export function oneOf(...words: string[]): Shape {
  return is(`one of ${words.join(', ')}`, (value) => words.includes(value as string));
}

export function between(min: number, max: number, unit: string): Shape {
  return is(`${min} to ${max} ${unit}`, (value) => typeof value === 'number' && value >= min && value <= max);
}

function keysAt(source: Sourced, path: Path): string[] {
  return Object.keys(valueAt(source.value, path) ?? {});
}

export function listOf(item: Shape): Shape {
  return (source, path) => {
    is('a list', Array.isArray)(source, path);
    for (const index of keysAt(source, path)) item(source, [...path, Number(index)]);
  };
}

export function mapOf(entry: Shape): Shape {
  return (source, path) => {
    object(source, path);
    for (const key of keysAt(source, path)) entry(source, [...path, key]);
  };
}

/** An object with these keys. Any other is an error, unless `others` allows it. */
export function fields(known: Record<string, Shape>, others?: Shape): Shape {
  return mapOf((source, path) => {
    const key = String(path.at(-1));
    const shape = Object.hasOwn(known, key) ? known[key] : others;
    if (shape) shape(source, path);
    else if (key !== '$schema') refuse(source, path, noSuch('setting', key, Object.keys(known)));
  });
}

/** Chooses a shape by the value. */
export function either(choose: (value: unknown) => Shape): Shape {
  return (source, path) => choose(valueAt(source.value, path))(source, path);
}
