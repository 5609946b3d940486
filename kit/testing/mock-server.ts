import type { TestRunnerConfig } from '@web/test-runner';
import { buffer } from 'node:stream/consumers';
import type { Sources } from '../compile/sources.js';
import { messageOf } from '../input/error.js';
import { answerFromMocks } from '../widgets/mocks.js';

type Middleware = NonNullable<TestRunnerConfig['middleware']>[number];

/** Lets mocks/ answer what a test asks for. `sourcesOf` gives the brand of the test whose page has an address. */
export function mockServer(sourcesOf: (page: string) => Sources): Middleware {
  return async (context, next) => {
    const { method, path, href, req } = context;
    // The runner's own files and the tests must get past a mock such as mocks/[name].ts.
    if (/^\/(__web-|favicon\.ico$)|\.test\.[jt]s$/.test(path)) return next();
    const headers = Object.entries(req.headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): [string, string] => [name, value]),
    );
    const body = method === 'GET' || method === 'HEAD' ? undefined : await buffer(req);
    const request = new Request(href, { method, headers, body });
    const response = await answerFromMocks(sourcesOf(context.get('referer')), request).catch((error: unknown) => {
      console.error(messageOf(error));
      return Response.json({ error: messageOf(error) }, { status: 500 });
    });
    if (!response) return next();
    // Written past the runner, whose plugins would add their scripts to HTML.
    context.respond = false;
    context.res.writeHead(response.status, [...response.headers].flat());
    context.res.end(Buffer.from(await response.arrayBuffer()));
  };
}
