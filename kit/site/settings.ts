import { meant, type Place } from '../input/error.js';
import * as shape from '../input/shape.js';
import { isData, merge, placeAmong, put, type Data, type Path, type Sourced } from '../input/values.js';
import { LOCALE } from '../languages/locale.js';

export const RENDERS = ['both', 'server', 'client'] as const;
export const WAKES = ['load', 'idle', 'visible'] as const;

export interface WidgetSettings {
  tag?: string;
  fragment?: string;
  area?: string;
  order?: number;
  attributes?: Record<string, string | number | boolean>;
  text?: string;
  /** Text is Liquid that gives the data. */
  data?: Data | string | null;
  render?: (typeof RENDERS)[number];
  wake?: (typeof WAKES)[number];
  fallback?: string;
  widgets?: Record<string, WidgetSettings>;
}

export interface Resource {
  src?: string;
  dev?: boolean;
}

/** What site.json, each _folder.json and a page say together. Keys of the user's own come along. */
export interface Settings extends Data {
  layout?: string;
  title?: string | number;
  each?: string;
  meta?: Record<string, string | number | boolean>;
  stylesheets?: Record<string, Resource>;
  scripts?: Record<string, Resource>;
  elements?: string[];
  external?: string[];
  data?: Data | null;
  state?: Data | null;
  widgets?: Record<string, WidgetSettings>;
  url?: string;
  hosts?: string[];
  api?: string;
  registry?: string | { url: string; timeout?: number; maxAge?: number };
  locales?: string[];
  theme?: Data;
}

const address = shape.is(
  'an address such as https://example.com',
  (value) => typeof value === 'string' && /^https?:\/\/[^?#]+$/i.test(value) && URL.canParse(value),
);
const resource = shape.either((value) =>
  isData(value) ? shape.fields({ src: shape.text, dev: shape.flag }) : shape.text,
);
const resources = shape.either((value) => (Array.isArray(value) ? shape.listOf : shape.mapOf)(resource));

const attribute: shape.Shape = (source, path) => {
  if (!/^[a-z_][\w:.-]*$/i.test(String(path.at(-1)))) {
    shape.refuse(source, path, `${JSON.stringify(path.at(-1))} cannot be an attribute's name.`);
  }
  shape.is('text, a number, true or false (an object or a list goes in "data")', (value) => typeof value !== 'object')(
    source,
    path,
  );
};

const widgets: shape.Shape = shape.mapOf(
  shape.fields({
    tag: shape.is(
      'a tag in lower case',
      (value) => typeof value === 'string' && /^[a-z][a-z\d._-]*(@.*)?$/.test(value),
    ),
    fragment: shape.text,
    area: shape.text,
    order: shape.is('a number', Number.isFinite),
    attributes: shape.mapOf(attribute),
    text: shape.scalar,
    data: shape.is("an object, or a data set's name", (value) => isData(value) || typeof value === 'string'),
    render: shape.oneOf(...RENDERS),
    wake: shape.oneOf(...WAKES),
    fallback: shape.text,
    widgets: (source, path) => widgets(source, path),
  }),
);

const OF_A_PAGE: Record<string, shape.Shape> = {
  layout: shape.text,
  title: shape.scalar,
  each: shape.text,
  meta: shape.mapOf(shape.scalar),
  stylesheets: resources,
  scripts: resources,
  elements: shape.listOf(shape.text),
  external: shape.listOf(shape.text),
  data: shape.object,
  state: shape.object,
  widgets,
};

const OF_THE_SITE: Record<string, shape.Shape> = {
  url: address,
  hosts: shape.listOf(shape.text),
  api: address,
  registry: shape.either((value) =>
    isData(value)
      ? shape.fields({
          url: address,
          timeout: shape.between(1, 60_000, 'milliseconds'),
          maxAge: shape.between(0, 86_400, 'seconds'),
        })
      : address,
  ),
  locales: shape.listOf(LOCALE),
  theme: shape.object,
};

/** Users have keys of their own, so only a near miss of a longer name is taken for a slip. */
function ownKey(known: Record<string, shape.Shape>): shape.Shape {
  const long = Object.keys(known).filter((name) => name.length > 5);
  const sorted = (word: string): string => [...word].sort().join('');
  return (source, path) => {
    const key = String(path[0]);
    const name =
      meant(key, long, 1) ?? Object.keys(known).find((other) => other.length > 4 && sorted(other) === sorted(key));
    if (name) shape.refuse(source, path, `no setting "${key}"; did you mean "${name}"?`);
    if (Object.hasOwn(OF_THE_SITE, key) && key !== 'url') shape.refuse(source, path, `"${key}" belongs in site.json.`);
  };
}

const ALL = { ...OF_A_PAGE, ...OF_THE_SITE };
const SHAPES = { page: shape.fields(OF_A_PAGE, ownKey(OF_A_PAGE)), site: shape.fields(ALL, ownKey(ALL)) };

/** Checks one file's settings, and spells its short forms out so that they merge. */
export function layerOf(source: Sourced, level: keyof typeof SHAPES): Sourced<Settings> {
  SHAPES[level](source, []);
  const value = { ...(source.value as Data) };
  const listed: Record<string, string[]> = {};
  for (const kind of ['stylesheets', 'scripts']) {
    if (!value[kind]) continue;
    const entries = Object.entries(value[kind] as Data).map(([key, entry]): [string, unknown] => {
      const whole = (typeof entry === 'string' ? { src: entry } : entry) as Resource | null;
      return [Array.isArray(value[kind]) ? (whole?.src ?? key) : key, whole];
    });
    if (Array.isArray(value[kind])) listed[kind] = entries.map(([key]) => key);
    value[kind] = Object.fromEntries(entries);
  }
  if (value.widgets) value.widgets = withDataSets(value.widgets as Data);
  return {
    value,
    placeOf: ([key, ...rest]) =>
      source.placeOf(
        key === undefined ? [] : [key, ...(rest.length && listed[key] ? [listed[key].indexOf(String(rest[0]))] : rest)],
      ),
  };
}

function withDataSets(entries: Data): Data {
  const spelt: Data = {};
  for (const [id, entry] of Object.entries(entries)) {
    const widget = isData(entry) ? { ...entry } : null;
    if (typeof widget?.data === 'string' && !widget.data.includes('{{')) widget.data = { extends: widget.data };
    if (widget?.widgets) widget.widgets = withDataSets(widget.widgets as Data);
    put(spelt, id, widget);
  }
  return spelt;
}

/** Several files' settings, merged. */
export class Merged implements Sourced<Settings> {
  readonly value: Settings;

  constructor(readonly layers: Sourced<Settings>[]) {
    this.value = withoutNulls(
      layers.reduce<unknown>((all, { value }) => merge(all, value, true), {}),
      [],
    ) as Settings;
    // No defaults lie under the state, so there a null has done its work.
    if (this.value.state)
      this.value.state = layers.reduce<unknown>((all, { value }) => merge(all, value.state), null) as Data;
  }

  placeOf(path: Path): Place {
    return placeAmong(this.layers, path) ?? (path.length ? this.placeOf(path.slice(0, -1)) : { file: 'site.json' });
  }
}

/** A null in `data` stays, to remove what a data file or a widget's defaults have there. */
function withoutNulls(value: unknown, path: string[]): unknown {
  const isContent = path.length % 2 === 1 && /^(data|state)$/.test(path.at(-1)!);
  if (!isData(value) || isContent) return value;
  const kept: Data = {};
  for (const [key, inner] of Object.entries(value))
    if (inner !== null) put(kept, key, withoutNulls(inner, [...path, key]));
  return kept;
}
