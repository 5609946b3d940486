import { getRequestListener } from '@hono/node-server';
import { InputError, messageOf } from '../input/error.js';
import { valueAt, type Data } from '../input/values.js';
import { codeOf } from '../registry/running/code.js';
import { Runner } from '../registry/running/runner.js';
import { listen } from '../serve/listen.js';
import { loaderFetch } from '../widgets/fetch.js';
import { answerFromMocks } from '../widgets/mocks.js';
import type { Source } from './open.js';
import type { Package } from './package.js';

const STAND_INS: Data = { string: 'example', number: 1, integer: 1, boolean: true, array: [], object: {} };

/** A value for each required parameter that has no default: its example, or else any that is of its type. */
function examples({ manifest: { parameters, data } }: Package): Data {
  const needed = Object.entries(parameters?.properties ?? {}).filter(
    ([name, schema]) => parameters!.required?.includes(name) && (valueAt(data, [name]) ?? schema.default) === undefined,
  );
  return Object.fromEntries(
    needed.map(([name, schema]) => [
      name,
      schema.example ??
        valueAt(schema, ['examples', 0]) ??
        valueAt(schema, ['enum', 0]) ??
        schema.minimum ??
        STAND_INS[String(schema.type ?? 'string')],
    ]),
  );
}

/** Renders a package in each of its languages, as the registry will. The site's mocks answer before the API does. */
export async function tryPackage({ name, brand }: Source, made: Package): Promise<void> {
  const { manifest, files } = made;
  const { warn } = brand.site.options;
  const backend = loaderFetch({ api: manifest.api, mocks: (request) => answerFromMocks(brand.sources, request) })(() =>
    AbortSignal.timeout(manifest.timeout),
  );
  let mocked: string | undefined;
  const relay = getRequestListener(
    async (request) => {
      const { method, headers, url } = request;
      const { pathname, search } = new URL(url);
      mocked ??= pathname;
      const body = /^(GET|HEAD)$/.test(method) ? undefined : await request.arrayBuffer();
      const response = await backend(pathname + search, {
        method,
        body,
        headers: [...headers].filter(([key]) => !/^(host|connection|content-length)$/.test(key)),
      });
      return new Response(response.body, {
        status: response.status,
        headers: { 'content-type': response.headers.get('content-type') ?? '' },
      });
    },
    { overrideGlobalObjects: false },
  );
  const mocks = brand.tree.list('mocks/').length
    ? await listen((request, response) => void relay(request, response), 0)
    : undefined;
  const runner = new Runner(
    { megabytes: 512, report: (event, _, text) => event === 'output' && warn(text) },
    () => undefined,
  );
  const tenant = {
    key: name,
    label: name,
    timeout: manifest.timeout,
    code: () => codeOf({ ...manifest, api: mocks?.url ?? manifest.api }, (path) => files.get(path)),
  };
  try {
    for (const locale of manifest.locales.length ? manifest.locales : ['en']) {
      await runner.run(tenant, { wants: 'html', params: examples(made), locale, isTranslated: false, base: '/' });
    }
  } catch (error) {
    const advice = (error as { status?: number }).status === 400 ? ' Give it an "example" in widget.json.' : '';
    throw new InputError(
      { file: `elements/${name}` },
      `its test render failed, so it was not published: ${messageOf(error)}${advice}`,
    );
  } finally {
    runner.close(true);
    await mocks?.close();
  }
  if (mocked && !manifest.api) {
    throw new InputError(
      { file: `elements/${name}` },
      `it asks for ${mocked}, which only mocks answer, and a registry has none. Add --api, or "api" in site.json.`,
    );
  }
}
