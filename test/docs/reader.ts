// A reader who pastes an example into a page and tries it.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { afterEach } from 'node:test';
import type { Page } from 'puppeteer-core';
import { openPage } from '../../kit/test/support/browser.js';
import { until } from '../../kit/test/support/command.js';
import { entryPoints } from '../../scripts/build/entries.js';
import { root } from '../../scripts/build/project.js';
import { seen } from '../package/visit.js';
import { backEnd, type Routes } from './back-end.js';

const CDN = '/node_modules/@org/widgets/dist/cdn';
const imports = Object.fromEntries(
  Object.keys(entryPoints()).map((name) => [`@org/widgets/${name}`.replace(/\/index$/, ''), `${CDN}/${name}.js`]),
);
const HEAD = `<!doctype html><html lang="en"><title>Example</title>
<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="${CDN}/autoload.js"></script>`;

export interface Reader {
  page: Page;
  /** Console errors and warnings. Any that are left when the test ends fail it. */
  problems: string[];
  /** The addresses under `/api` that were requested. */
  asked(): string[];
  /** Runs TypeScript as a module of the page, and gives its default export. */
  run(...sources: string[]): Promise<unknown>;
  /** Waits until the text that an element shows, shadow roots included, matches. */
  sees(pattern: RegExp, selector?: string): Promise<void>;
  click(selector: string): Promise<void>;
  type(selector: string, text: string): Promise<void>;
  style(selector: string, property: string): Promise<string>;
}

const open: (() => Promise<string[]>)[] = [];

/** Call it in each `describe` that opens pages. */
export function failOnConsoleProblems(): void {
  afterEach(async () => assert.deepEqual((await Promise.all(open.splice(0).map((close) => close()))).flat(), []));
}

function shownText(selector: string): string {
  const textOf = (node: Node): string => {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element) || getComputedStyle(node).display === 'none') return '';
    const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
    return (assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes]).map(textOf).join('');
  };
  return [...document.querySelectorAll(selector)].map(textOf).join(' ').replace(/\s+/g, ' ').trim();
}

/** Opens markup in a page that has the autoloader, unless it brings the library by itself. */
export async function paste(markup: string, routes: Routes = {}, path: string = '/'): Promise<Reader> {
  const isWhole = /<!doctype|<script type="module" src/i.test(markup);
  const server = await backEnd(isWhole ? markup : `${HEAD}<body>${markup}`, routes);
  const { page, problems } = await openPage();
  open.push(async () => {
    await page.browserContext().close();
    server.close();
    return problems;
  });
  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(server.url + path);
  let scripts = 0;
  return {
    page,
    problems,
    asked: () => server.asked.filter((url) => url.startsWith('/api')),
    async run(...sources) {
      const stdin = { contents: sources.join('\n'), loader: 'ts', resolveDir: root } as const;
      const external = ['@org/widgets', ...Object.keys(routes).map((route) => `.${route}`)];
      const tsconfigRaw = {
        compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false, verbatimModuleSyntax: true },
      };
      const { outputFiles } = await build({ stdin, external, tsconfigRaw, bundle: true, format: 'esm', write: false });
      const url = `/example-${scripts++}.js`;
      routes[url] = outputFiles[0]!.text;
      return page.evaluate(`import('${url}').then((module) => JSON.parse(JSON.stringify(module.default ?? null)))`);
    },
    async sees(pattern, selector = 'body') {
      const text = (): Promise<string> => page.evaluate(shownText, selector);
      await until(async () => pattern.test(await text()), 45).catch(async () => assert.match(await text(), pattern));
    },
    click: async (selector) => (await seen(page, selector)).click(),
    type: async (selector, text) => (await seen(page, selector)).type(text),
    style: async (selector, property) =>
      (await seen(page, selector)).evaluate((one, name) => getComputedStyle(one).getPropertyValue(name), property),
  };
}
