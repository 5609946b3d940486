import type { Attribute } from 'custom-elements-manifest';
import { fieldsOf, overview, valuesOf } from '../elements.js';
import type { ElementDeclaration } from '../manifest.js';
import { read } from '../project.js';
import { tokens } from './styling.js';

function attribute(one: Attribute): object {
  const values = valuesOf(one);
  const type = Array.isArray(values) ? values.map((value) => `'${value}'`).join(' | ') : values;
  return { name: one.name, description: one.description, default: one.default?.replaceAll("'", ''), value: { type } };
}

function named(items: { name: string; description?: string; type?: { text: string } }[] = []): object[] {
  return items.map(({ name, description, type }) => ({ name, description, type: type?.text }));
}

/** The format of JetBrains' editors. */
export function webTypes(all: ElementDeclaration[]): object {
  const { name, version } = JSON.parse(read('package.json')) as { name: string; version: string };
  const elements = all.map((element) => ({
    name: element.tagName,
    description: overview(element),
    source: { module: `${name}/${element.tagName}`, symbol: element.name },
    attributes: (element.attributes ?? []).map(attribute),
    slots: named(element.slots),
    js: {
      properties: fieldsOf(element).map((field) => ({ ...named([field])[0], 'read-only': field.readonly })),
      events: named(element.events),
    },
    css: { parts: named(element.cssParts), properties: named(element.cssProperties) },
  }));
  return {
    $schema: 'https://json.schemastore.org/web-types',
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements }, css: { properties: tokens(all) } },
  };
}
