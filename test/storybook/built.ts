// The built Storybook in a browser, and the ways to get around it.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type ElementHandle, type Frame, type Page } from 'puppeteer-core';
import type { IndexEntry } from 'storybook/internal/types';
import { read, root } from '../../scripts/build/project.js';
import { launchOptions } from '../../scripts/testing/browser.js';
import { seen, serve, watchedPage } from '../package/visit.js';

interface Preview {
  __STORYBOOK_ADDONS_CHANNEL__: Record<'on' | 'once', (name: string, listener: (detail: unknown) => void) => void> & {
    emit(name: string, detail: object): void;
  };
  __STORYBOOK_PREVIEW__?: { currentRender?: { id: string; phase: string } };
}

const BUILT = join(root, 'storybook-static');
if (!existsSync(join(BUILT, 'index.json'))) throw new Error('Nothing to visit. Run `npm run build:storybook` first.');

/** Every story and docs page, in the sidebar's order. */
export const entries: IndexEntry[] = Object.values(JSON.parse(read('storybook-static/index.json')).entries);

const browser = await puppeteer.launch(await launchOptions());
const site = await serve(BUILT);

export async function close(): Promise<void> {
  await browser.close();
  site.close();
}

/** Fails on any error or warning that `check` has not taken out of `problems`. */
export async function visit(
  address: string,
  check: (page: Page, problems: string[]) => Promise<unknown>,
): Promise<void> {
  const { page, problems } = await watchedPage(browser, site.origin);
  page.setDefaultTimeout(90_000);
  try {
    await page.goto(`${site.origin}/${address}`);
    await check(page, problems);
  } finally {
    await page.browserContext().close();
    // Storybook warns itself of its own deprecations.
    assert.deepEqual(
      problems.filter((problem) => !/^warn: .*\/sb-(manager|addons)\//s.test(problem)),
      [],
    );
  }
}

/** Changes page as the sidebar does, which is far quicker than loading Storybook again. */
export function show(page: Page, { id, type }: IndexEntry): Promise<void> {
  return page.evaluate(
    (storyId, viewMode) =>
      new Promise<void>((resolve, reject) => {
        const channel = (window as unknown as Preview).__STORYBOOK_ADDONS_CHANNEL__;
        channel.on(`${viewMode}Rendered`, (shown) => shown === storyId && resolve());
        for (const failure of ['storyMissing', 'storyErrored', 'storyThrewException']) {
          channel.once(failure, (details) => reject(new Error(`${storyId}: ${failure} ${JSON.stringify(details)}`)));
        }
        channel.emit('setCurrentStory', { storyId, viewMode });
      }),
    id,
    type,
  );
}

/** Storybook reloads the page if a story is left before this. */
export async function finished(page: Page | Frame, { id }: { id: string }): Promise<void> {
  await page.waitForFunction(
    (storyId) => {
      const render = (window as unknown as Preview).__STORYBOOK_PREVIEW__?.currentRender;
      return render?.id === storyId && ['finished', 'errored'].includes(render.phase);
    },
    { polling: 20 },
    id,
  );
}

export async function allStagesReady(page: Page, count: number): Promise<void> {
  await page.waitForFunction(
    (expected) => {
      const frames = [...document.querySelectorAll<HTMLIFrameElement>('.story-frame')];
      for (const frame of frames) frame.loading = 'eager';
      const framed = frames.filter((frame) => frame.contentDocument?.querySelector('.stage'));
      return document.querySelectorAll('#storybook-docs .stage').length + framed.length === expected;
    },
    { polling: 50 },
    count,
  );
}

export async function previewOf(page: Page): Promise<Frame> {
  return (await page.waitForSelector('iframe#storybook-preview-iframe'))!.contentFrame();
}

export function shows(frame: Page | Frame, selector: string, text: string): Promise<ElementHandle> {
  return seen(frame, `${selector}::-p-text(${text})`);
}

export async function retype(frame: Page | Frame, selector: string, text: string): Promise<void> {
  const field = await seen(frame, selector);
  await field.focus();
  await field.evaluate((input) => (input as HTMLInputElement).select());
  await field.type(text);
}

/** Picks from a menu of the toolbar. */
export async function choose(page: Page, menu: string, option: string): Promise<void> {
  await page.locator(`button[aria-label^="${menu}"]`).click();
  await page.locator(`[role=option] ::-p-text(${option})`).click();
}
