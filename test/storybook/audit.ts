import type Axe from 'axe-core';
import type { Frame, Page } from 'puppeteer-core';
import { read } from '../../scripts/build/project.js';
import { finished } from './built.js';

type Kind = 'fragment' | 'page' | 'docs';

const AXE = read('node_modules/axe-core/axe.min.js');

async function audit(frame: Frame, kind: Kind): Promise<string[]> {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE);
  return frame.evaluate(async (kind) => {
    // Two frames let a change of scheme reach the scripts that follow it.
    for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame);
    // A colour is measured where its transition ends.
    const roots: (Document | ShadowRoot)[] = [document];
    for (const root of roots) {
      for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
      for (const animation of root.getAnimations())
        if (animation.effect?.getComputedTiming().iterations !== Infinity) animation.finish();
    }
    // A docs page's stories are each audited alone, and a story's window after it.
    const context = kind === 'docs' ? { include: ['#storybook-docs'], exclude: ['.stage'] } : '#storybook-root';
    const { violations } = await (window as unknown as { axe: typeof Axe }).axe.run(context, {
      iframes: false,
      resultTypes: ['violations'],
      // A fragment has no landmarks to be in. The size of targets is WCAG 2.2's, which axe leaves off.
      rules: { region: { enabled: kind !== 'fragment' }, 'target-size': { enabled: true } },
    });
    const scheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(
        ({ html, failureSummary }) =>
          `${id} in ${scheme}: ${html.slice(0, 160)} ${failureSummary?.replace(/\s+/g, ' ')}`,
      ),
    );
  }, kind);
}

/** What axe objects to, in light and in dark. The toolbar must be on "System". */
export async function violations(page: Page, kind: Kind): Promise<string[]> {
  const frames = [page.mainFrame()];
  const app = await page.$('#storybook-root .stage > iframe');
  if (app) {
    frames.push(await app.contentFrame());
    await finished(frames[1]!, { id: await app.evaluate(({ src }) => new URL(src).searchParams.get('id')!) });
  }
  const found: string[] = [];
  for (const value of ['dark', 'light']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    for (const frame of frames) found.push(...(await audit(frame, kind)));
  }
  return found;
}
