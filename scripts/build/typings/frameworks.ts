import { fieldsOf } from '../elements.js';
import type { ElementDeclaration } from '../manifest.js';
import { attributes, GRID_CHILD, listeners, properties, type Prop } from './props.js';

/** How one framework spells things. */
export interface Framework {
  /** Imports, and `Tag<Element, Props>`, which is the type that the framework wants for a tag. */
  preamble: string;
  /** What every element takes, besides the framework's own global attributes. */
  shared: Prop[];
  props(element: ElementDeclaration): Prop[];
  /** Adds members, one for each tag, to the interface that the framework reads. */
  register(members: string): string;
}

const camel = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

const jsx = (module: string) => (members: string) =>
  `declare module '${module}' {\nnamespace JSX {\ninterface IntrinsicElements {\n${members}\n}\n}\n}`;

const react: Framework = {
  preamble: `import type { DetailedHTMLProps, HTMLAttributes } from 'react';

// React never calls these two for a custom element. \`oninvalid\` and \`onselect\` work.
type Silent = 'onInvalid' | 'onSelect';
type Tag<E, P> = P & Shared & Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof P | Silent>;`,
  shared: GRID_CHILD,
  props: (element) => [
    ...properties(element),
    ...attributes(element, 'boolean'),
    ...listeners(element, (event) => `on${event}`),
  ],
  register: jsx('react'),
};

const preact: Framework = {
  preamble: `import type { HTMLAttributes } from 'preact';

type Tag<E extends EventTarget, P> = P & Shared & Omit<HTMLAttributes<E>, keyof P>;`,
  shared: GRID_CHILD,
  props: (element) => [
    ...properties(element),
    ...attributes(element, 'boolean'),
    ...listeners(element, (event) => `on${event.includes('-') ? event : camel(`-${event}`)}`),
  ],
  register: jsx('preact'),
};

const svelte: Framework = {
  preamble: `import type { HTMLAttributes } from 'svelte/elements';

type Tag<E extends EventTarget, P> = P & Shared & Omit<HTMLAttributes<E>, keyof P>;`,
  shared: GRID_CHILD,
  props: (element) => [
    ...properties(element),
    // Svelte would write `false` as the text "false", which switches the attribute on.
    ...attributes(element, 'true'),
    ...listeners(element, (event) => `on${event}`),
  ],
  register: (members) => `declare module 'svelte/elements' {\ninterface SvelteHTMLElements {\n${members}\n}\n}`,
};

/** On a custom element `v-model` ties `value` to `input`, or with `type="checkbox"`, `checked` to `change`. */
function model(element: ElementDeclaration): Prop[] {
  const fields = fieldsOf(element);
  const has = (wanted: string): boolean => fields.some(({ name }) => name === wanted);
  const pair = (type: string, description: string): Prop[] => [
    { name: 'modelValue', type, description },
    // What comes back is of the kind that was given: text, a number, a list.
    { name: 'onUpdate:modelValue', type: '((value: any) => void)', description },
  ];
  if (fields.some(({ name, type }) => name === 'type' && type?.text === "'checkbox'"))
    return pair('boolean | unknown[] | Set<unknown>', 'For `v-model`, which needs `type="checkbox"` beside it.');
  // A list of files cannot be assigned as text.
  if (!has('value') || has('files') || !element.events?.some(({ name }) => name === 'input')) return [];
  return pair(`${element.name}['value'] | number | null`, 'For `v-model`.');
}

const vue: Framework = {
  preamble: `import type { HTMLAttributes, PublicProps } from 'vue';

type Model<P> = P extends { type?: 'checkbox'; checked?: boolean } ? { modelValue?: never } | { type: 'checkbox' } : unknown;
type Tag<E, P> = new () => E & {
  $props: P & Model<P> & Shared & Omit<HTMLAttributes, keyof P> & PublicProps;
};`,
  shared: [
    ...GRID_CHILD.map((prop) => ({ ...prop, name: camel(prop.name) })),
    { name: 'slot', type: 'string', description: "The parent's slot that it goes in." },
  ],
  // Vue's checker turns `page-size` into `pageSize` before it looks, so one member stands for both.
  props(element) {
    const all = new Map(properties(element).map((prop) => [prop.name, prop]));
    for (const attribute of attributes(element, 'boolean')) {
      const name = camel(attribute.name);
      const property = all.get(name);
      all.set(name, { ...attribute, name, type: attribute.type + (property ? ` | ${property.type}` : '') });
    }
    return [...all.values(), ...model(element), ...listeners(element, (event) => camel(`on-${event}`))];
  },
  register: (members) => `declare module 'vue' {\ninterface GlobalComponents {\n${members}\n}\n}`,
};

export const FRAMEWORKS: Record<string, Framework> = { preact, react, svelte, vue };
