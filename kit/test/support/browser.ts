import { after } from 'node:test';
import puppeteer, { type Browser, type Page } from 'puppeteer-core';
import { launchOptions } from '../../../scripts/testing/browser.js';

let browser: Promise<Browser> | undefined;
after(async () => (await browser)?.close());

/** A new tab. `problems` collects its console errors and warnings, uncaught errors and failed requests. */
export async function openPage(): Promise<{ page: Page; problems: string[] }> {
  browser ??= launchOptions().then((options) => puppeteer.launch(options));
  const page = await (await (await browser).createBrowserContext()).newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    const { url = '' } = message.location();
    if (/^(error|warn)/.test(message.type()) && !url.endsWith('/favicon.ico'))
      problems.push(`${message.text()} ${url}`);
  });
  // tsx wraps named functions in this helper, and functions that are sent to the page take the call with them.
  await page.evaluateOnNewDocument('globalThis.__name = (value) => value');
  return { page, problems };
}
