import { escapeHtml } from '../document/html.js';
import type { Brand } from './brand.js';
import type { PageSource } from './pages.js';
import { NOT_FOUND } from './routes.js';

/** The protocol allows 50,000 addresses and 50 MB. Alternates count here too, which keeps a file well under both. */
const LINKS_IN_A_FILE = 50_000;
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

export function isListed(name: string, { settings }: PageSource): boolean {
  return name !== NOT_FOUND && !/\bnoindex\b/i.test(String(settings.value.meta?.robots));
}

/** sitemap.xml, and for a large site the parts that it lists. A sitemap needs whole addresses, and so the site's `url`. */
export function sitemapFiles(brand: Brand, names: string[]): Map<string, string> {
  const { origin, locales } = brand;
  if (!origin) return new Map();
  const entries = names.toSorted().flatMap((name) => {
    const addresses = locales.map((locale) => escapeHtml(origin + brand.urlOf(name, locale)));
    const alternates = locales.map(
      (locale, index) => `<xhtml:link rel="alternate" hreflang="${locale}" href="${addresses[index]}"/>`,
    );
    return addresses.map(
      (address) => `<url><loc>${address}</loc>${locales.length > 1 ? alternates.join('') : ''}</url>\n`,
    );
  });
  const size = Math.ceil(LINKS_IN_A_FILE / locales.length);
  const parts = Array.from({ length: Math.ceil(entries.length / size) || 1 }, (_, index) => {
    const urls = entries.slice(index * size, (index + 1) * size).join('');
    return `${PROLOGUE}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${urls}</urlset>\n`;
  });
  if (parts.length === 1) return new Map([['sitemap.xml', parts[0]!]]);
  const files = new Map(parts.map((text, index) => [`sitemap-${index + 1}.xml`, text]));
  const listed = [...files.keys()].map(
    (file) => `<sitemap><loc>${escapeHtml(origin + brand.base + file)}</loc></sitemap>\n`,
  );
  return files.set('sitemap.xml', `${PROLOGUE}<sitemapindex ${NAMESPACE}>\n${listed.join('')}</sitemapindex>\n`);
}
