import { scriptAt } from '../compile/modules.js';
import type { Sources } from '../compile/sources.js';
import { InputError, messageOf, noSuch, type Place } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { memo } from '../input/memo.js';
import * as shape from '../input/shape.js';
import { merge, type Data } from '../input/values.js';
import { LOCALE } from '../languages/locale.js';
import { compileCheck, objectSchema, type Check, type Schema } from './schema.js';

/** What a widget.json holds. */
export interface WidgetJson {
  name?: string;
  version?: string;
  description?: string;
  parameters?: Data;
  result?: Data;
  data?: Data;
  /** Milliseconds that its loader may take. */
  timeout?: number;
  /** Seconds for which a server uses its loader's result again. */
  cache?: number;
  fallback?: string;
  /** For the registry: the languages that its loader has, and a flow's theme. */
  locales?: string[];
  theme?: Data;
}

const WIDGET_JSON = shape.fields({
  name: shape.text,
  version: shape.text,
  locales: shape.listOf(LOCALE),
  theme: shape.object,
  description: shape.text,
  parameters: shape.object,
  result: shape.object,
  data: shape.object,
  timeout: shape.between(1, 60_000, 'milliseconds'),
  cache: shape.between(0, 31_536_000, 'seconds'),
  fallback: shape.text,
});
const DATA_SET = shape.fields({ extends: shape.text }, shape.anything);

/** The files beside an element that make it a widget. */
export interface WidgetFolder {
  tag: string;
  json: WidgetJson;
  /** The path of its server.ts. */
  loader?: string;
  parameters?: Schema;
  checkParameters?: Check;
  checkResult?: Check;
}

export class WidgetFolders {
  constructor(private readonly sources: Sources) {}

  /** Nothing for an element with neither a widget.json nor a server.ts. */
  readonly get: (tag: string) => WidgetFolder | undefined = memo((tag) => {
    const source = this.sources.tree.json(`elements/${tag}/widget.json`);
    const loader = scriptAt(this.sources, `elements/${tag}/server`);
    if (!source) return loader ? { tag, json: {}, loader } : undefined;
    WIDGET_JSON(source, []);
    const json = merge({}, source.value) as WidgetJson;
    const check = (key: 'parameters' | 'result'): Check | undefined => {
      try {
        return json[key] && compileCheck(objectSchema(json[key]), key === 'parameters');
      } catch (error) {
        throw new InputError(source.placeOf([key]), `"${key}" is not a JSON Schema: ${messageOf(error)}.`);
      }
    };
    const parameters = json.parameters && objectSchema(json.parameters);
    return { tag, json, loader, parameters, checkParameters: check('parameters'), checkResult: check('result') };
  });

  /** The names of an element's data-<name>.json files. */
  dataSets(tag: string): string[] {
    return this.sources.tree
      .list(`elements/${tag}/data-`)
      .flatMap((path) => /\/data-([^/]+)\.json$/.exec(path)?.[1] ?? []);
  }

  /** A widget's defaults, under a data set and those that it extends. Each brand's file is a layer, so its null removes. */
  dataOf(tag: string, set: string | undefined, placeOf: () => Place): Data {
    const { tree } = this.sources;
    const layers: unknown[] = [];
    const trail: string[] = [];
    for (let place = placeOf, name = set; name;) {
      const path: string = `elements/${tag}/data-${name.normalize()}.json`;
      const merged = tree.json(path);
      if (!merged) throw new InputError(place(), `<${tag}> has ${noSuch('data set', name, this.dataSets(tag))}`);
      if (trail.includes(name))
        throw new InputError(place(), `data sets extend each other: ${[...trail, name].join(' → ')}.`);
      if (trail.push(name) > LIMITS.nesting)
        throw new InputError(place(), `data sets may extend only ${LIMITS.nesting} deep.`);
      DATA_SET(merged, []);
      layers.unshift(...tree.layers(path).map((file) => ({ ...(tree.parsed(file).value as Data), extends: null })));
      name = (merged.value as { extends?: string }).extends;
      place = () => merged.placeOf(['extends']);
    }
    return layers.reduce((under, over) => merge(under, over), this.get(tag)?.json.data ?? {}) as Data;
  }
}
