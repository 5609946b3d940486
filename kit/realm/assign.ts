import type { PropertyDeclaration, ReactiveElement } from 'lit';
import type { Data } from '../input/values.js';

export interface Assigned {
  attributes: Record<string, string>;
  /** What no attribute can say. */
  properties: Data;
  /** The keys that the element has no place for. */
  unused: string[];
}

function attributeOf(key: string, { attribute = true }: PropertyDeclaration): string | undefined {
  return attribute === true ? key.toLowerCase() : attribute || undefined;
}

/** The attribute's text, if reading it back gives the same value. */
function asText(value: unknown, { type = String, converter }: PropertyDeclaration): string | undefined {
  if (value === true && type === Boolean) return '';
  if (typeof value === 'string' && (converter || (type !== Object && type !== Array && type !== Boolean))) return value;
  return typeof value === 'number' && (type === Number || converter) ? String(value) : undefined;
}

/**
 * Shares a widget's data out among what its class declares, so that data never sets `innerHTML` or `onclick`. Where keys
 * are left over, a `data` property gets the whole.
 */
export function assign(tag: string, data: Data, written?: Record<string, string>): Assigned {
  const type = customElements.get(tag) as Partial<typeof ReactiveElement> | undefined;
  const declared = type?.elementProperties ?? new Map<PropertyKey, PropertyDeclaration>();
  const assigned: Assigned = { attributes: { ...written }, properties: {}, unused: [] };
  for (const [key, value] of Object.entries(data)) {
    if (value === null || value === undefined) continue;
    const options = declared.get(key);
    if (options) {
      const attribute = attributeOf(key, options);
      const text = attribute ? asText(value, options) : undefined;
      if (text === undefined) assigned.properties[key] = value;
      else assigned.attributes[attribute!] = text;
    } else if (type?.observedAttributes?.includes(key)) {
      const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
      if (value !== false) assigned.attributes[key] = value === true ? '' : text;
    } else assigned.unused.push(key);
  }
  if (assigned.unused.length && declared.has('data') && !Object.hasOwn(data, 'data')) {
    assigned.properties.data = data;
    assigned.unused = [];
  }
  return assigned;
}

function declarationOf(tag: string, attribute: string): [string, PropertyDeclaration] | undefined {
  const type = customElements.get(tag) as Partial<typeof ReactiveElement> | undefined;
  for (const [key, options] of type?.elementProperties ?? []) {
    if (typeof key === 'string' && attributeOf(key, options) === attribute) return [key, options];
  }
  return undefined;
}

export function propertyOf(tag: string, attribute: string): string | undefined {
  return declarationOf(tag, attribute)?.[0];
}

/** The other way round: the data that some attributes stand for. */
export function read(tag: string, attributes: Record<string, string>): Data {
  const data: Data = {};
  for (const [name, text] of Object.entries(attributes)) {
    const [key, { type, converter } = {} as PropertyDeclaration] = declarationOf(tag, name) ?? [];
    if (!key) continue;
    if (converter) data[key] = text;
    else if (type === Object || type === Array) data[key] = parsed(text);
    else
      data[key] =
        type === Boolean || (type === Number && text.trim() && Number.isFinite(Number(text)) ? Number(text) : text);
  }
  return data;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
