import { snapshot } from '../store/index.js';
import { isObject, mapEntries } from '../store/json.js';
import { fillAddress } from '../template/attributes.js';
import { parseExpression, type Scope } from '../template/expression.js';
import { fill, parsePieces } from '../template/placeholders.js';
import { NAMES } from './definition.js';

/** Fills in every text of a setting, once. A text that is one whole placeholder keeps the value's type. */
export function fillValue(setting: unknown, scope: Scope): unknown {
  if (isObject(setting)) return mapEntries(setting, (item) => fillValue(item, scope));
  if (typeof setting !== 'string') return setting;
  const pieces = parsePieces(setting, NAMES);
  const [only] = pieces;
  if (pieces.length !== 1 || typeof only !== 'object') return fill(pieces, scope);
  const value = snapshot(only.read(scope));
  return typeof value === 'number' && !Number.isFinite(value) ? null : value;
}

/** Only the flow's own configuration may give the start of an address. Any other value is one encoded part of it. */
export function fillUrl(url: string, scope: Scope): string {
  const filled = fillAddress(parsePieces(url.trim(), NAMES), scope, (source) =>
    /^\$config(\.[\w$]+)+$/.test(source.trim()),
  );
  if (filled === undefined) throw new Error(`${url}: a part of the path is empty, "." or "..".`);
  return filled;
}

export function parseCondition(source: string): (scope: Scope) => unknown {
  return parseExpression(source.trim().replace(/^\{(\$[^]*)\}$/, '$1'), NAMES);
}
