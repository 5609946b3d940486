// Lit's server renderer makes a closure and a part for every binding, every time, and that is most of a page's cost. For
// a template with no custom element in it, this asks Lit once, with marks for values, and then only fills the gaps.
import { renderThunked, type RenderInfo } from '@lit-labs/ssr';
import { digestForTemplateResult } from '@lit-labs/ssr-client';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { nothing, type TemplateResult } from 'lit';

/** Text as it is, a value's number for content, or an attribute whose text has values' numbers between its pieces. */
type Step = string | number | { name: string; pieces: (string | number)[] } | { name: string; flag: number };

const MARK = /\uE000(\d+)\uE001/;
const GAP = /<!--lit-part-->\uE000(\d+)\uE001<!--\/lit-part-->|([^\s"'<>=/]+)="([^"]*\uE000[^"]*)"/;
const BINDING = /\s([.?@])[^\s"'<>=/]+\s*=\s*["']?$/;

const plans = new WeakMap<TemplateStringsArray, Step[] | undefined>();

function byLit(value: unknown, info: RenderInfo): string {
  return collectResultSync(renderThunked(value, info));
}

function planOf(result: TemplateResult, info: RenderInfo): Step[] | undefined {
  if (/<[a-z][^\s/>]*-|[\uE000\uE001]/i.test(result.strings.join(' '))) return undefined;
  const kinds = result.values.map((_, index) => BINDING.exec(result.strings[index]!)?.[1]);
  // As a plain attribute, a boolean one shows where it stands.
  const strings = result.strings.map((text, index) => (kinds[index] === '?' ? text.replace(/\?(?=[^?]*$)/, '') : text));
  const probe = {
    ...result,
    strings: Object.assign(strings, { raw: strings }),
    values: kinds.map((_, index) => `\uE000${index}\uE001`),
  };
  let output: string;
  try {
    output = byLit(probe, info).replace(digestForTemplateResult(probe), () => digestForTemplateResult(result));
  } catch {
    return undefined;
  }
  const steps: Step[] = [];
  const shown = new Set<number>();
  const parts = output.split(GAP);
  for (let at = 0; at < parts.length; at += 4) {
    const [text, content, name, value] = parts.slice(at, at + 4);
    if (MARK.test(text!)) return undefined;
    steps.push(text!);
    const pieces = (value ?? '').split(MARK).map((piece, index) => (index % 2 ? Number(piece) : piece));
    const numbers = content ? [Number(content)] : pieces.filter((piece) => typeof piece === 'number');
    const isFlag = !!name && kinds[numbers[0]!] === '?' && value === `\uE000${numbers[0]}\uE001`;
    if (!isFlag && numbers.some((number) => kinds[number])) return undefined;
    for (const number of numbers) shown.add(number);
    if (numbers.length) steps.push(!name ? numbers[0]! : isFlag ? { name, flag: numbers[0]! } : { name, pieces });
  }
  // Only listeners and properties leave no trace.
  return kinds.every((kind, index) => shown.has(index) || kind === '@' || kind === '.') ? steps : undefined;
}

function isPlain(value: unknown): boolean {
  return value === null || value === nothing || !/^(object|function|symbol)$/.test(typeof value);
}

function fits(step: Step, values: unknown[]): boolean {
  if (typeof step !== 'object') return true;
  return 'flag' in step
    ? isPlain(values[step.flag])
    : step.pieces.every((piece) => typeof piece === 'string' || isPlain(values[piece]));
}

function attributeOf(step: Exclude<Step, string | number>, values: unknown[]): string {
  if ('flag' in step) return values[step.flag] && values[step.flag] !== nothing ? step.name : '';
  let text = '';
  for (const piece of step.pieces) {
    if (typeof piece === 'string') text += piece;
    else if (values[piece] === nothing) return '';
    else text += escapeHtml(String(values[piece] ?? ''));
  }
  return `${step.name}="${text}"`;
}

/** Gives exactly what Lit's renderer does, and hands it whatever is not simple. */
export function renderValue(value: unknown, info: RenderInfo): string {
  if (typeof value === 'string') return `<!--lit-part-->${escapeHtml(value)}<!--/lit-part-->`;
  if (isPlain(value)) return renderValue(value === nothing ? '' : String(value ?? ''), info);
  if (Array.isArray(value)) {
    let html = '<!--lit-part-->';
    for (const item of value) html += renderValue(item, info);
    return `${html}<!--/lit-part-->`;
  }
  const result = value as TemplateResult;
  // JSON can pose as a template, but cannot give a list a `raw`. Lit refuses it for that, and so must be asked.
  const isReal =
    typeof result._$litType$ === 'number' && Array.isArray(result.strings) && Object.hasOwn(result.strings, 'raw');
  if (!isReal || '_$litServerRenderMode' in result) return byLit(value, info);
  if (!plans.has(result.strings)) plans.set(result.strings, planOf(result, info));
  const steps = plans.get(result.strings);
  const { values } = result;
  if (!steps?.every((step) => fits(step, values))) return byLit(value, info);
  let html = '';
  for (const step of steps) {
    html +=
      typeof step === 'string'
        ? step
        : typeof step === 'number'
          ? renderValue(values[step], info)
          : attributeOf(step, values);
  }
  return html;
}
