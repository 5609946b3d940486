import { parseJson } from '../../input/json.js';
import { merge, put, valueAt, type Data } from '../../input/values.js';
import { compileCheck } from '../../widgets/schema.js';
import type { Manifest } from '../manifest.js';
import { Refusal } from '../refusal.js';

/** A query has only text, so an object comes as its JSON. What is not JSON stays, for the check to refuse. */
function parsed(value: unknown, { type, items }: Data): unknown {
  if (Array.isArray(value)) return value.map((item) => parsed(item, (items ?? {}) as Data));
  const isJson = typeof value === 'string' && (type === 'object' || (type === 'array' && /^\[|^\{/.test(value)));
  try {
    return isJson ? parseJson('', value).value : value;
  } catch {
    return value;
  }
}

/** Gives the function that puts a caller's parameters on a widget's defaults. With a schema, only those that it names count. */
export function parameterReader({ parameters, data }: Manifest): (given: Data) => Data {
  const check = parameters && compileCheck(parameters, true);
  const declared = Object.entries(parameters?.properties ?? {});
  // Where a schema may name parameters in other places too, it is left to judge them all.
  const isClosed =
    parameters &&
    !['allOf', 'anyOf', 'oneOf', '$ref', 'patternProperties', 'additionalProperties'].some((key) => parameters[key]);
  const defaults = JSON.stringify(data);
  return (given) => {
    const taken: Data = isClosed ? {} : given;
    for (const [name, schema] of declared) {
      const value = valueAt(given, [name]);
      if (value !== undefined) put(taken, name, parsed(value, schema));
    }
    const params = merge(JSON.parse(defaults), taken) as Data;
    const fault = check?.(params);
    if (fault) throw new Refusal(400, `The parameters are not valid: ${fault}.`);
    return params;
  };
}
