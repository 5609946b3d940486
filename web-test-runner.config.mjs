import { esbuildPlugin } from '@web/dev-server-esbuild';
import { register } from 'tsx/esm/api';

register();
const { generate } = await import('./scripts/build/generate.ts');
const { resolveLibrary } = await import('./scripts/build/library.ts');
const { backEnd } = await import('./scripts/testing/back-end.ts');
const { commandsPlugin } = await import('./scripts/testing/commands.ts');
const { launcherFor } = await import('./scripts/testing/engines.ts');
const { site } = await import('./scripts/testing/site.ts');
const { streams } = await import('./scripts/testing/streams.ts');

await generate();
const servers = [site(), backEnd()];

export default {
  files: ['{elements,src,test}/**/*.test.ts', '!**/*.node.test.ts'],
  // The server listens on every interface if it is given "localhost" or "127.0.0.1".
  hostname: '127.1',
  // Runs that overlap would race for the default port.
  port: 11000 + (process.pid % 20000),
  browsers: [await launcherFor(process.env.TEST_ENGINE)],
  // Only the page in front gets real keys.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser', 'development'] },
  plugins: [
    { name: 'library', resolveImport: ({ source }) => resolveLibrary(source) },
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
    commandsPlugin(),
    streams(),
    ...servers.map(({ plugin }) => plugin),
  ],
  middleware: servers.map(({ middleware }) => middleware),
  testFramework: { config: { timeout: 30_000 } },
  testsStartTimeout: 90_000,
  browserStartTimeout: 90_000,
  testsFinishTimeout: 900_000,
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
};
