import type { Attribute } from 'custom-elements-manifest';
import { overview, valuesOf, withDefault } from '../elements.js';
import type { ElementDeclaration } from '../manifest.js';
import { acrossElements, tokens, type Named } from './styling.js';

const markdown = (value: string): object => ({ kind: 'markdown', value });

function attribute(one: Attribute): object {
  const values = valuesOf(one);
  return {
    name: one.name,
    description: markdown(withDefault(one)),
    // `v` is the editor's own name for "takes no value".
    valueSet: values === 'boolean' ? 'v' : undefined,
    values: Array.isArray(values) ? values.filter(Boolean).map((name) => ({ name })) : undefined,
  };
}

export function htmlData(all: ElementDeclaration[]): object {
  return {
    version: 1.1,
    tags: all.map((element) => ({
      name: element.tagName,
      description: markdown(overview(element)),
      attributes: (element.attributes ?? []).map(attribute),
    })),
  };
}

export function cssData(all: ElementDeclaration[]): object {
  const entries = (list: Named[], spell: (name: string) => string): object[] =>
    list.map(({ name, description }) => ({ name: spell(name), description: markdown(description) }));
  return {
    version: 1.1,
    properties: entries(tokens(all), String),
    pseudoElements: entries(acrossElements(all, 'cssParts'), (name) => `::part(${name})`),
    pseudoClasses: entries(acrossElements(all, 'cssStates'), (name) => `:state(${name})`),
  };
}
