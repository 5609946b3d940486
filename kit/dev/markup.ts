import { escapeHtml } from '../document/html.js';
import { Markup } from '../templates/markup.js';

type Value = Markup | string | number | false | undefined | Value[];

function print(value: Value): string {
  if (Array.isArray(value)) return value.map(print).join('');
  if (value === false || value === undefined) return '';
  return value instanceof Markup ? value.valueOf() : escapeHtml(String(value));
}

/** HTML in which every value is escaped, unless it is markup itself. `false` and `undefined` give nothing. */
export function markup(parts: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(parts.map((part, index) => part + print(values[index])).join(''));
}
