import { scriptAt } from '../compile/modules.js';
import type { Sources } from '../compile/sources.js';
import { InputError, messageOf, noSuch, type Place } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { memo } from '../input/memo.js';
import * as shape from '../input/shape.js';
import { merge, type Data, type Sourced } from '../input/values.js';
import { compileCheck, objectSchema, type Check, type Schema } from './schema.js';

/** What a widget.json holds. */
export interface WidgetJson {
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
}

const WIDGET_JSON = shape.fields({
  version: shape.text,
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

  /** A widget's defaults, under the data set that `given` extends, under `given`. */
  dataOf(tag: string, given: Data, placeOf: () => Place): Data {
    const layers = [given];
    const trail: string[] = [];
    for (let place = placeOf, name; typeof (name = layers[0]!.extends) === 'string';) {
      const set: Sourced | undefined = this.sources.tree.json(`elements/${tag}/data-${name.normalize()}.json`);
      if (!set) throw new InputError(place(), `<${tag}> has ${noSuch('data set', name, this.dataSets(tag))}`);
      if (trail.includes(name))
        throw new InputError(place(), `data sets extend each other: ${[...trail, name].join(' → ')}.`);
      if (trail.push(name) > LIMITS.nesting)
        throw new InputError(place(), `data sets may extend only ${LIMITS.nesting} deep.`);
      DATA_SET(set, []);
      layers.unshift(set.value as Data);
      place = () => set.placeOf(['extends']);
    }
    const { extends: _, ...data } = layers.reduce<unknown>(
      (under, over) => merge(under, over),
      this.get(tag)?.json.data ?? {},
    ) as Data;
    return data;
  }
}
