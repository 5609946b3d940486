import type { TestRunnerConfig, TestRunnerPlugin } from '@web/test-runner';
import { bundleCdn } from '../build/cdn.js';

export type Middleware = NonNullable<TestRunnerConfig['middleware']>[number];

/**
 * Serves the bundles from memory at `/dist/cdn/` and again at `/second/dist/cdn/`, and the documents that tests hand
 * over. Each document answers every path under its own folder, as an app's server would.
 */
export function site(): { plugin: TestRunnerPlugin<string>; middleware: Middleware } {
  const documents: string[] = [];
  let bundles: Promise<Map<string, string>> | undefined;
  return {
    plugin: {
      name: 'site',
      executeCommand({ command, payload }) {
        if (command !== 'serve') return undefined;
        const base = `/page/${documents.length}/`;
        documents.push(payload!.replaceAll('%BASE%', base));
        return base;
      },
    },
    async middleware(context, next) {
      const page = /^\/page\/(\d+)(\/|$)/.exec(context.path)?.[1];
      const bundle = /^(?:\/second)?\/(dist\/cdn\/.+)/.exec(context.path)?.[1];
      const body = page ? documents[+page] : bundle && (await (bundles ??= bundleCdn())).get(bundle);
      // A shared chunk may be empty.
      if (body === undefined) return next();
      context.body = body;
      context.type = page ? 'text/html' : 'text/javascript';
      // The port changes with each run, so nothing stale is kept.
      if (bundle) context.set('cache-control', 'max-age=600');
    },
  };
}
