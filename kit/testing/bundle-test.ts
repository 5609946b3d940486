import type { Plugin } from 'esbuild';
import { dirname, resolve, relative, sep } from 'node:path';
import { bundle } from '../compile/bundle.js';
import { Inputs } from '../compile/cache.js';
import { KIT } from '../compile/home.js';
import { SITE } from '../compile/site-plugin.js';
import type { Sources } from '../compile/sources.js';
import { pathTo } from '../site/tree.js';

/** The test tools come from the kit, so a site needs none installed. */
const tools: Plugin = {
  name: 'test-tools',
  setup(build) {
    build.onResolve({ filter: /^(@open-wc\/testing|@web\/test-runner-commands)$/, namespace: SITE }, ({ path, kind }) =>
      build.resolve(path, { kind, resolveDir: KIT }),
    );
    // The runner serves this one itself.
    build.onResolve({ filter: /^\/__web-dev-server__/ }, ({ path }) => ({ path, external: true }));
  },
};

/** A test file with all that it imports, as one module whose stack traces lead to the site's files. */
export async function bundleTest(sources: Sources, file: string): Promise<string> {
  const { folder } = sources.tree;
  const options = {
    entryPoints: { test: `${SITE}:${pathTo(file)}` },
    sourcemap: 'external',
    sourcesContent: false,
  } as const;
  const { outputFiles } = await bundle(sources, new Inputs(), options, tools);
  const output = (name: string): string => outputFiles.find(({ path }) => path.endsWith(name))!.text;
  const map = JSON.parse(output('test.js.map')) as { sources: string[] };
  map.sources = map.sources.map((source) => {
    const path = source.startsWith(`${SITE}:`) ? folder.pathOf(source.slice(SITE.length + 1)) : resolve(KIT, source);
    return relative(dirname(folder.pathOf(file)), path).replaceAll(sep, '/');
  });
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${output('test.js')}//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
