// Serves examples/ from the library's sources, with live reload. `npm run dev -- --port 9000 --open`.
import { startDevServer, type DevServerConfig } from '@web/dev-server';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { existsSync, readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { compile, type Exception, type FileImporter } from 'sass';
import { resolveLibrary, sourceOf } from './build/library.js';
import { read, root } from './build/project.js';
import { generateAndWatch } from './build/watch.js';

type Plugin = NonNullable<DevServerConfig['plugins']>[number];
type Middleware = NonNullable<DevServerConfig['middleware']>[number];

const INSTALLED = /^.*\/node_modules\/@org\/widgets(?=\/dist\/)/;
const SERVED = /^\/($|(examples|elements|src|dist|node_modules)\/|__web-dev-server)/;

const examples = (): string[] =>
  readdirSync(join(root, 'examples')).filter((name) => existsSync(join(root, 'examples', name, 'index.html')));

/** Both ways of loading the installed library, by import and from dist/cdn, lead to its sources. */
const library: Plugin = {
  name: 'library',
  resolveImport: ({ source }) => resolveLibrary(source),
  serve({ path }) {
    const entry = /^\/dist\/cdn\/([\w-]+)\.js$/.exec(path)?.[1];
    return entry && `export * from '${sourceOf(entry)}';`;
  },
};

const themes: FileImporter<'sync'> = {
  findFileUrl: (url) => (/^(pkg:)?@org\/widgets\/themes$/.test(url) ? pathToFileURL(join(root, 'themes')) : null),
};

function sass(): Plugin {
  let watch: (files: string[]) => unknown;
  return {
    name: 'sass',
    serverStart: ({ fileWatcher }) => void (watch = (files) => fileWatcher.add(files)),
    serve({ path }) {
      const file = join(root, path);
      if (!/^\/examples\/.*\.scss$/.test(path) || !existsSync(file)) return undefined;
      try {
        const { css, loadedUrls } = compile(file, { importers: [themes] });
        watch(loadedUrls.map((url) => fileURLToPath(url)));
        return { body: css, type: 'css' };
      } catch (error) {
        const { message, span } = error as Exception;
        console.error(`\n${message}\n`);
        // The save that mends it has to reload the page too.
        watch([file, fileURLToPath(span?.url ?? pathToFileURL(file))]);
        return { body: '', type: 'css' };
      }
    },
  };
}

const index: Plugin = {
  name: 'index',
  serve({ path }) {
    if (path !== '/') return undefined;
    const links = examples().map((name) => {
      const title = /<title>([^<]+)/.exec(read(`examples/${name}/index.html`))?.[1] ?? name;
      return `<li><a href="/examples/${name}/">${title}</a> <code>examples/${name}</code></li>`;
    });
    return { body: read('examples/index.html').replace('<!-- examples -->', links.join('')), type: 'html' };
  },
};

/** An address under an example that is no file is one of its routes. */
const routes: Middleware = async (context, next) => {
  // A path with ".." in it must be judged by where it leads.
  context.path = new URL(context.path.replace(INSTALLED, ''), 'http://localhost').pathname;
  if (/^\/examples\/?$/.test(context.path)) return context.redirect('/');
  if (!SERVED.test(context.path) || /%2f|%5c/i.test(context.path)) return void (context.status = 404);

  const [, name = '', rest] = /^\/examples\/([^/]+)(\/.*)?$/.exec(context.path) ?? [];
  if (!examples().includes(name)) return next();
  const folder = `/examples/${name}/`;
  if (!rest) return context.redirect(folder + context.search);
  const isPage = context.method === 'GET' && (context.get('accept').includes('text/html') || !extname(rest));
  if (!isPage || existsSync(join(root, decodeURIComponent(context.path)))) return next();

  context.path = folder;
  await next();
  // The page's relative addresses still mean its own folder.
  if (typeof context.body === 'string' && !context.body.includes('<base ')) {
    context.body = context.body.replace(/<head[^>]*>/, `$&<base href="${folder}">`);
  }
};

const { values } = parseArgs({ options: { port: { type: 'string' }, open: { type: 'boolean' } } });
if (values.port && !/^\d+$/.test(values.port)) throw new Error(`--port takes a number, not "${values.port}".`);

await generateAndWatch();
const { config } = await startDevServer({
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
  config: {
    rootDir: root,
    // The server listens on every interface if it is given "localhost" or "127.0.0.1".
    hostname: '127.1',
    port: values.port ? Number(values.port) : undefined,
    open: values.open,
    watch: true,
    clearTerminalOnReload: false,
    nodeResolve: { exportConditions: ['browser', 'development'] },
    middleware: [routes],
    plugins: [
      library,
      index,
      sass(),
      esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
    ],
  },
});
console.log(`The examples are at http://127.0.0.1:${config.port}/`);
