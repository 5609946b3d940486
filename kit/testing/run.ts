import { chromeLauncher, startTestRunner, type TestRunner, type TestRunnerConfig } from '@web/test-runner';
import { relative, sep } from 'node:path';
import type { Sources } from '../compile/sources.js';
import { listen, LOOPBACK } from '../serve/listen.js';
import { decodePath } from '../site/routes.js';
import type { Site } from '../site/site.js';
import { bundleTest } from './bundle-test.js';
import { chromeOptions } from './chrome.js';
import { mockServer } from './mock-server.js';

/** The runner listens on every interface if it is given "localhost" or "127.0.0.1". This is the same address. */
const HOSTNAME = '127.1';

function testFiles(site: Site, words: string[]): string[] {
  const all = [...site.folder.files].filter(
    (file) => /(?<!\.node)\.test\.[jt]s$/.test(file) && !/^(brands\/[^/]+\/)?public\/|^brands\/_/.test(file),
  );
  if (!all.length) throw new RangeError('There is no *.test.ts file here. "widgets add element <tag>" makes one.');
  const parts = words.map((word) => word.normalize().replaceAll(sep, '/').replace(/^\.\//, ''));
  const chosen = all.filter((file) => !parts.length || parts.some((part) => file.includes(part)));
  if (!chosen.length) throw new RangeError(`No test's path contains ${words.join(' or ')}.`);
  return chosen;
}

/** The runner needs to know its port before it listens. */
async function freePort(): Promise<number> {
  const { url, close } = await listen(() => undefined, 0);
  await close();
  return Number(new URL(url).port);
}

/** Runs a site's tests in a browser, and says whether all passed. A brand's own tests run as that brand. */
export async function runTests(site: Site, words: string[], brand = ''): Promise<boolean> {
  const { folder } = site;
  const files = testFiles(site, words);
  const launchOptions = chromeOptions();
  const sourcesOf = (file: string): Sources => site.brand(/^brands\/([^/]+)\//.exec(file)?.[1] ?? brand).sources;
  const fromHere = (path: string, start = '.'): string => relative(start, path).replaceAll(sep, '/');
  const bundles = new Map<string, string>();
  for (const file of files) bundles.set(`/${file}`, await bundleTest(sourcesOf(file), file));

  const port = await freePort();
  const config: Partial<TestRunnerConfig> = {
    rootDir: folder.root,
    // These are patterns, in which brackets and their like would mean something else.
    files: files.map((file) => fromHere(folder.pathOf(file)).replace(/[[\](){}!*+@|]/g, '?')),
    hostname: HOSTNAME,
    port,
    browsers: [chromeLauncher({ launchOptions })],
    // Only the page in front gets real keys.
    concurrency: 1,
    browserStartTimeout: 90_000,
    testsStartTimeout: 90_000,
    testFramework: { config: { timeout: 10_000 } },
    middleware: [
      // The runner serves files of this machine, so a web page that points its own name here gets nothing.
      (context, next) => ([LOOPBACK, HOSTNAME].includes(context.hostname) ? next() : void (context.status = 403)),
      mockServer((page) => {
        const session = runner?.sessions.get(/wtr-session-id=([\w-]+)/.exec(page)?.[1] ?? '');
        return sourcesOf(session ? fromHere(session.testFile, folder.root).normalize() : '');
      }),
    ],
    plugins: [
      {
        name: 'bundled-tests',
        serve({ path }) {
          const body = bundles.get(decodePath(path) ?? '');
          return body === undefined ? undefined : { body, type: 'js' };
        },
      },
    ],
  };
  const runner: TestRunner | undefined = await startTestRunner({
    config,
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
  });
  return !!runner && new Promise((resolve) => runner.on('stopped', resolve));
}
