// CSS values as the Design Tokens Format Module 2025.10 writes them.
import { compileString, type SassColor } from 'sass';

export interface Token {
  $type: string;
  $value: unknown;
}

/** Splits at the commas or spaces that are outside brackets and quotes. */
export function split(value: string, separator: ',' | ' '): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [text] of value.matchAll(/"[^"]*"|'[^']*'|./g)) {
    depth += Number(text === '(') - Number(text === ')');
    if (text === separator && !depth) pieces.push('');
    else pieces[pieces.length - 1] += text;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** Sass reads the colour, since it may have written a name, a hex or a function. */
function color(text: string): object {
  let read!: SassColor;
  compileString(`$_: take(${text});`, { functions: { 'take($color)': ([given]) => (read = given!.assertColor()) } });
  const bytes = [...read.toSpace('rgb').toGamut({ method: 'clip' }).channels].map(Math.round);
  return {
    colorSpace: 'srgb',
    components: bytes.map((byte) => Number((byte / 255).toFixed(4))),
    ...(read.alpha < 1 && { alpha: read.alpha }),
    hex: `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`,
  };
}

function measure(text: string, units: string[]): object {
  const [, amount, unit] = /^(-?[\d.]+)([a-z]*)$/.exec(text === '0' ? `0${units[0]}` : text) ?? [];
  if (!unit || !units.includes(unit)) throw new Error(`the format takes only a number of ${units.join(' or ')}`);
  return { value: Number(amount), unit };
}

const dimension = (text: string): object => measure(text, ['px', 'rem']);

function number(text: string): number {
  if (!Number.isFinite(Number(text))) throw new Error('the format takes only a number with no unit');
  return Number(text);
}

function shadowLayer(text: string): object {
  const words = split(text, ' ');
  const lengths = words.filter((word) => /^-?[\d.]/.test(word));
  const paint = words.find((word) => word !== 'inset' && !lengths.includes(word)) ?? '';
  const [offsetX, offsetY, blur, spread] = [0, 1, 2, 3].map((index) => dimension(lengths[index] ?? '0'));
  return { color: color(paint), offsetX, offsetY, blur, spread, ...(words.includes('inset') && { inset: true }) };
}

const READERS = {
  color,
  dimension,
  duration: (text) => measure(text, ['ms', 's']),
  fontFamily: (text) => split(text, ',').map((name) => name.replace(/^["']|["']$/g, '')),
  fontWeight: number,
  number,
  // The format has no `none`.
  shadow: (text) => split(text === 'none' ? '0 0 transparent' : text, ',').map(shadowLayer),
} satisfies Record<string, (text: string) => unknown>;

const TYPES: [name: RegExp, type: keyof typeof READERS][] = [
  [/^color-|^[a-z]+-\d+0$|-(color|background)$/, 'color'],
  [/^duration-/, 'duration'],
  [/font-family/, 'fontFamily'],
  [/font-weight/, 'fontWeight'],
  [/^line-height/, 'number'],
  [/shadow/, 'shadow'],
];

/** The token for `--ui-<name>: <value>`. A `var()` becomes a reference. */
export function toToken(name: string, value: string): Token {
  const $type = TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? 'dimension';
  const target = /^var\(--ui-([\w-]+)\)$/.exec(value)?.[1];
  try {
    return { $type, $value: target ? `{${target.replace('-', '.')}}` : READERS[$type](value) };
  } catch (cause) {
    const reason = (cause as Error).message.split('\n')[0];
    throw new Error(`"--ui-${name}: ${value}" cannot be a design token of type ${$type}: ${reason}`, { cause });
  }
}
