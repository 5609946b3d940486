import type { Ajv, ErrorObject } from 'ajv';
import { createRequire } from 'node:module';
import { isData, type Data } from '../input/values.js';

export interface Schema extends Data {
  properties?: Record<string, Data>;
  required?: string[];
}

/** Says what is wrong with a value, if anything is. */
export type Check = (value: unknown) => string | undefined;

/** A JSON Schema for an object, from that or from its short form: a map of names, where each may say it is `required`. */
export function objectSchema(given: Data): Schema {
  if (given.type === 'object' || typeof given.$schema === 'string') return given;
  const schema = { type: 'object', properties: {} as Record<string, Data>, required: [] as string[] };
  for (const [name, entry] of Object.entries(given)) {
    const { required, mandatory, ...rest } = isData(entry) ? entry : ({ type: entry } as Data);
    schema.properties[name] = Array.isArray(required) ? { ...rest, required } : rest;
    if (required === true || mandatory === true) schema.required.push(name);
  }
  return schema;
}

function describe({ instancePath, message, params }: ErrorObject): string {
  const path = instancePath.split('/').slice(1);
  if (params.missingProperty) return `"${[...path, params.missingProperty].join('.')}" is required`;
  const choice = params.allowedValues ? `: ${(params.allowedValues as unknown[]).join(', ')}` : '';
  const extra = params.additionalProperty ? ` such as "${params.additionalProperty}"` : '';
  return `${path.length ? `"${path.join('.')}"` : 'it'} ${message}${choice}${extra}`;
}

/** With `coerce`, the check also turns text into the declared types and fills defaults in, in place. */
export function compileCheck({ $schema: _, ...schema }: Schema, coerce: boolean): Check {
  const { Ajv: Validator } = createRequire(import.meta.url)('ajv') as { Ajv: typeof Ajv };
  const changes = { coerceTypes: 'array', useDefaults: true, removeAdditional: true } as const;
  const ajv = new Validator({
    ...(coerce ? changes : {}),
    keywords: ['example'],
    validateFormats: false,
    strictTypes: false,
    strictTuples: false,
    ownProperties: true,
  });
  const validate = ajv.compile(schema);
  return (value) => (validate(value) ? undefined : describe(validate.errors![0]!));
}
