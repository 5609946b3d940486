import { textOf } from '../../src/card/data-card.js';
import { isObject } from '../../src/store/json.js';
import { safeLink } from '../../src/url/safe-url.js';

/** What a card shows. Every field is optional, and others are ignored. */
export interface Profile {
  name?: string;
  /** The address of a picture. */
  avatar?: string;
  headline?: string;
  bio?: string;
  location?: string;
  /** A link with no label shows its address. */
  links?: (string | { label?: string; url: string })[];
  /** A list, or an object of label and value. */
  stats?: { label: string; value: number | string }[] | Record<string, number | string>;
}

export const TEXTS = ['name', 'avatar', 'headline', 'bio', 'location'] as const;

type Texts = Record<(typeof TEXTS)[number], string>;

/** A profile that is safe to draw, whatever shape the data had. */
export interface Shown extends Texts {
  links: { label: string; url: string }[];
  stats: { label: string; value: number | string }[];
}

function links(list: unknown): Shown['links'] {
  return (Array.isArray(list) ? (list as unknown[]) : []).flatMap((link) => {
    const url = safeLink(isObject(link) ? (link.url ?? link.href) : link);
    if (!url) return [];
    return {
      url,
      label: (isObject(link) && textOf(link.label)) || url.replace(/^\w+:(\/\/(www\.)?)?|\/$/g, '') || url,
    };
  });
}

function stats(source: unknown): Shown['stats'] {
  const pairs = Array.isArray(source)
    ? (source as unknown[]).filter(isObject).map((stat) => [stat.label, stat.value])
    : Object.entries(isObject(source) ? source : {});
  return pairs
    .map(([label, value]) => ({ label: textOf(label), value: typeof value === 'number' ? value : textOf(value) }))
    .filter(({ label, value }) => label && value !== '');
}

/** Lays the card's own attributes over its data. Returns nothing when there is nothing to show. */
export function toShown(data: unknown, own: Texts): Shown | undefined {
  const source = isObject(data) ? data : {};
  const texts = Object.fromEntries(TEXTS.map((key) => [key, textOf(own[key]) || textOf(source[key])])) as Texts;
  const shown: Shown = { ...texts, links: links(source.links), stats: stats(source.stats) };
  return Object.values(shown).some((value: string | unknown[]) => value.length) ? shown : undefined;
}
