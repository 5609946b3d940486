// A built folder as a visitor meets it: from a plain file server, in a real browser.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Browser, ElementHandle, Frame, Page } from 'puppeteer-core';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export interface Site {
  origin: string;
  close(): void;
}

export async function serve(folder: string): Promise<Site> {
  const server = createServer((request, response) => {
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const headers = {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      'cache-control': 'max-age=600',
    };
    readFile(join(folder, path)).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(path === '/favicon.ico' ? 204 : 404).end(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Opens a window, and notes its errors, its warnings and its requests to any other host. */
export async function watchedPage(browser: Browser, origin: string): Promise<{ page: Page; problems: string[] }> {
  // Only the front tab of a window draws, so each page gets a window of its own.
  const page = await (await browser.createBrowserContext()).newPage();
  const problems: string[] = [];
  await page.setViewport({ width: 1280, height: 900 });
  page.on('pageerror', (error) => problems.push(`Uncaught: ${String(error)}`));
  page.on('console', (message) => {
    if (!['error', 'warn'].includes(message.type())) return;
    problems.push(`${message.type()}: ${message.text()} (${message.location().url})`);
  });
  page.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && new URL(url).origin !== origin) problems.push(`Request to another host: ${url}`);
  });
  return { page, problems };
}

/** Waits for an element to be seen. Without `visible`, Puppeteer looks again only when the light DOM changes. */
export async function seen(page: Page | Frame, selector: string): Promise<ElementHandle> {
  return (await page.waitForSelector(selector, { visible: true }))!;
}
