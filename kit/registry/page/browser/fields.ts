// From a schema to a form's fields, and from what is typed back to parameters.
import type { Data } from '../../../input/values.js';
import type { Info } from './requests.js';

type Kind = 'text' | 'number' | 'boolean' | 'choice' | 'list' | 'object';

export interface Field {
  /** A field keeps its control, and what was typed, in every version where this is the same. */
  id: string;
  name: string;
  kind: Kind;
  required: boolean;
  hint: string;
  placeholder?: string;
  min?: number;
  max?: number;
  step: string;
  choices?: { json: string; label: string }[];
  /** What the widget gets when the parameter is left out. */
  fallback?: unknown;
  /** What the control holds. A choice, a list and an object are JSON. */
  value: unknown;
  initial: unknown;
}

const KINDS: Record<string, Kind> = {
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  array: 'list',
  object: 'object',
};

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function controlValue(kind: Kind, value: unknown): unknown {
  if (kind === 'boolean') return value === true;
  if (kind === 'number') return value ?? null;
  if (value == null) return '';
  return kind === 'text' ? textOf(value) : JSON.stringify(value);
}

function fieldOf(name: string, schema: Data, isRequired: boolean, preset: unknown): Field {
  const type = String([schema.type].flat().find((one) => one !== 'null'));
  const choices = (schema.enum as unknown[] | undefined)
    ?.filter((one) => one !== null)
    .map((one) => ({ json: JSON.stringify(one), label: textOf(one) }));
  const kind = choices ? 'choice' : (KINDS[type] ?? 'text');
  const fallback = preset ?? schema.default ?? undefined;
  const example = schema.example ?? (schema.examples as unknown[] | undefined)?.[0];
  const initial = controlValue(kind, fallback ?? example);
  const notes = [
    schema.description,
    (kind === 'list' || kind === 'object') && `A JSON ${kind}.`,
    fallback !== undefined && fallback !== '' && textOf(fallback).length <= 40 && `Default: ${textOf(fallback)}`,
  ];
  return {
    id: JSON.stringify([name, kind, choices]),
    name,
    kind,
    required: isRequired && fallback === undefined,
    hint: notes.filter(Boolean).join(' '),
    placeholder: example === undefined ? undefined : `Such as ${textOf(example)}`,
    min: schema.minimum as number | undefined,
    max: schema.maximum as number | undefined,
    step: type === 'integer' ? '1' : 'any',
    choices,
    fallback,
    value: initial,
    initial,
  };
}

export function fieldsOf({ parameters, data }: Info): Field[] {
  // With no schema the registry takes any parameter, but as text, so only such defaults can be edited.
  const inferred = Object.entries(data)
    .filter(([, value]) => typeof value === 'string' || typeof value === 'number')
    .map(([name, value]): [string, Data] => [name, { type: typeof value }]);
  return (parameters ? Object.entries(parameters.properties ?? {}) : inferred).map(([name, schema]) =>
    fieldOf(name, schema, !!parameters?.required?.includes(name), Object.hasOwn(data, name) ? data[name] : undefined),
  );
}

/** Undefined leaves the parameter out. It throws for JSON that is broken or of the wrong kind. */
function parameterOf({ kind, value, fallback, required }: Field): unknown {
  if (kind === 'boolean') return value || required || fallback !== undefined ? !!value : undefined;
  if (kind === 'number') return value ?? undefined;
  if (kind === 'text') return value || (fallback === undefined ? undefined : '');
  if (!String(value ?? '').trim()) return undefined;
  const parsed: unknown = JSON.parse(String(value));
  const found = Array.isArray(parsed) ? 'list' : parsed && typeof parsed;
  if (kind !== 'choice' && found !== kind) throw new TypeError(`Not a JSON ${kind}`);
  return parsed;
}

/** Only what differs from the defaults is a parameter, which keeps the snippets short. */
export function readFields(fields: Field[]): { params: Data; faults: (string | null)[] } {
  const entries: [string, unknown][] = [];
  const faults = fields.map((field) => {
    try {
      const value = parameterOf(field);
      if (value !== undefined && JSON.stringify(value) !== JSON.stringify(field.fallback))
        entries.push([field.name, value]);
      return null;
    } catch {
      return `Write a JSON ${field.kind === 'list' ? 'list, such as ["a", "b"]' : 'object, such as {"a": 1}'}.`;
    }
  });
  return { params: Object.fromEntries(entries), faults };
}
