import { RequestError } from '../../src/data/failure.js';
import { request } from '../../src/data/request.js';
import { t } from '../../src/i18n/translate.js';
import { isObject, type Data } from '../../src/store/json.js';
import { pathOf } from './checks.js';

/** Sends the values to the form's action. JSON has no place for a file, so a form with one goes as it is, in parts. */
export function send(form: HTMLFormElement, button: HTMLElement | null, values: unknown): Promise<unknown> {
  // Fields named "action" or "method" hide the form's members, and `form.method` knows no PUT.
  const setting = (name: string): string | null =>
    button?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name);
  const [name, value] = [button?.getAttribute('name'), button?.getAttribute('value') ?? ''];
  const parts = new FormData(form);
  if (name) parts.append(name, value);
  const hasFile = [...parts.values()].some((part) => part instanceof File && part.name);
  const json = name && isObject(values) ? { ...values, [name]: value } : values;
  const method = setting('method')?.toUpperCase() || 'POST';
  const url = setting('action') || location.href;
  return request(url, method === 'GET' ? { query: json as Data } : { method, body: hasFile ? parts : json });
}

function textOf(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  const text = isObject(first) ? (first.message ?? first.detail) : first;
  return typeof text === 'string' && text ? text : undefined;
}

/** Messages by field path, from the shapes that servers commonly use. The path `''` is for the form as a whole. */
export function refusals(error: unknown): Map<string, string> {
  const found = new Map<string, string>();
  const body = error instanceof RequestError && error.status < 500 && isObject(error.body) ? error.body : {};
  const add = (place: unknown, message: string | undefined): void => {
    // A JSON pointer, as in `#/address/city`, is a path too.
    const path = pathOf([place ?? []].flat().join('.').replace(/^#?\//, '').replaceAll('/', '.'));
    if (message && !found.has(path)) found.set(path, message);
  };
  const walk = (errors: unknown, keys: string[]): void => {
    if (keys.length && textOf(errors)) add(keys, textOf(errors));
    else if (isObject(errors)) for (const [key, inner] of Object.entries(errors)) walk(inner, [...keys, key]);
  };
  if (!Array.isArray(body.errors)) walk(body.errors, []);
  else
    for (const one of body.errors as unknown[])
      add(isObject(one) ? (one.field ?? one.path ?? one.name ?? one.pointer) : '', textOf(one));
  if (!found.size)
    add('', textOf(body) ?? t('The form was not sent. What you entered is still here, so you can try again.'));
  return found;
}
