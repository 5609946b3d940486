import { RequestError } from './failure.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

type Verdict<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** Any validator that follows Standard Schema, as Zod, Valibot and ArkType do. */
export interface Schema<T> {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict<T> | Promise<Verdict<T>> };
}

export async function validate<T>(url: string, value: unknown, schema?: Schema<T>): Promise<T> {
  if (!schema) return value as T;
  const verdict = await schema['~standard'].validate(value);
  if (!verdict.issues) return verdict.value;
  const issues = verdict.issues.map(({ message, path = [] }) => ({
    message,
    path: [...path].map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
  }));
  const list = issues.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('; ');
  throw new RequestError('invalid', `${url}: the reply does not fit its schema. ${list}`, 0, issues);
}
