import { check, checkNone, checkSame } from '../check.js';
import { Page, test } from '../page.js';
import type { Subject } from '../subject.js';
import { everyElement, label, outline } from '../tree.js';

/** Promise 5. */
export function serverRendering(subject: Subject): void {
  test('renders on a server, and hydrates to the same nodes and the same result as in a browser', async () => {
    const page = await Page.open(subject, { mode: 'hydrated' });
    check(
      page.all(subject.tagName).every((element) => element.shadowRoot),
      'The server gave no declarative shadow root.',
    );
    const served = everyElement(page.main);
    await page.wake('hydrated');
    checkNone(served.filter((element) => !element.isConnected).map(label), 'Hydration replaced');
    checkNone(page.warnings, 'It warns');
    const client = await Page.start(subject);
    checkSame(outline(page.main), outline(client.main), 'Hydrated and client-rendered markup differ');
  });
}
