import type { ReactiveElement } from 'lit';
import { check, checkNone, checkSame } from '../check.js';
import { Page, test } from '../page.js';
import { attributesOf, type Mode, type Subject } from '../subject.js';
import { everyElement, label, outline } from '../tree.js';

/** Promise 2. */
export function creation(subject: Subject): void {
  const { tagName } = subject;

  test('works from createElement, with its own module alone', async () => {
    const page = await Page.open(subject);
    await page.load(tagName);
    const element = page.main.appendChild(page.document.createElement(tagName));
    await page.settle();
    check(element.matches(':defined'), 'It was not upgraded.');
    const inside = page.all(tagName).flatMap((one) => (one.shadowRoot ? everyElement(one.shadowRoot) : []));
    checkNone(inside.filter((one) => !one.matches(':defined')).map(label), 'Its module does not register');
    checkNone(page.warnings, 'It warns');
  });

  test('keeps properties that were set before the upgrade', async () => {
    const page = await Page.open(subject, { markup: '' });
    const samples = attributesOf(subject).flatMap(({ name, field, kind, keywords }) => {
      // An address would be requested, and an open overlay hides the others.
      if (/^(src|module|open)$/.test(name) || kind === 'other') return [];
      const value = { text: 'sample', boolean: true, number: 2, keyword: keywords.at(-1) }[kind];
      return { field, value, element: Object.assign(page.document.createElement(tagName), { [field]: value }) };
    });
    page.main.append(...samples.map(({ element }) => element));
    await page.wake();
    // A value that it refused with a warning did arrive.
    const lost = samples.filter(({ field, value, element }) => element[field] !== value);
    checkNone(
      lost
        .map(({ field }) => field)
        .filter(
          (field) => !page.warnings.some((text) => text.replaceAll('-', '').includes(` ${field.toLowerCase()}=`)),
        ),
      'These were lost',
    );
  });

  test('is hidden by the hidden attribute', async () => {
    const page = await Page.start(subject);
    for (const element of page.all(tagName)) {
      element.hidden = true;
      // One that is in no slot, such as an item of a closed menu, has no style to read until it is somewhere that renders.
      if (!getComputedStyle(element).display) page.main.append(element);
      check(getComputedStyle(element).display === 'none', `${element.outerHTML} still shows.`);
    }
  });
}

/** Records the timers that are still to fire. */
function watchTimers(window: Window): Set<number> {
  const running = new Set<number>();
  for (const kind of ['Timeout', 'Interval'] as const) {
    const [set, clear] = [window[`set${kind}`].bind(window), window[`clear${kind}`].bind(window)];
    window[`set${kind}`] = (run: () => void, time?: number): number => {
      const id = set(() => (kind === 'Timeout' && running.delete(id), run()), time);
      running.add(id);
      return id;
    };
    window[`clear${kind}`] = (id?: number): void => (running.delete(id!), clear(id));
  }
  return running;
}

function endCssMotion(page: Page): void {
  for (const { shadowRoot } of everyElement(page.main))
    for (const animation of shadowRoot?.getAnimations() ?? []) {
      if ('animationName' in animation) animation.cancel();
      else if ('transitionProperty' in animation) animation.finish();
    }
}

/** Promise 3. */
export function removal(subject: Subject, mode: Mode): void {
  const { harness, tagName } = subject;

  test('is the same after being moved, and still updates', async () => {
    const page = await Page.start(subject, { mode });
    const before = outline(page.main);
    const nodes = [...page.main.childNodes];
    page.main.replaceChildren();
    await page.settle();
    page.main.append(...nodes);
    page.main.append(...nodes);
    await page.settle();
    checkSame(outline(page.main), before, 'It changed');
    for (const element of page.all(tagName)) {
      let updated = false;
      element.addController({ hostUpdated: () => (updated = true) });
      element.requestUpdate();
      await page.settle();
      check(updated, 'It no longer updates.');
    }
  });

  test('leaves no timer behind when removed, and nothing holds on to it', async () => {
    const page = await Page.open(subject, { mode });
    const timers = watchTimers(page.window);
    await page.load('store');
    await page.wake(mode);
    const nextFrame = (): Promise<void> => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    // Firefox itself holds on to an element that is removed in the middle of a CSS animation or transition.
    endCssMotion(page);
    await nextFrame();
    // A listener or a subscription that outlived the element would keep it from being collected.
    const references = page.all(tagName).map((element: ReactiveElement) => new WeakRef(element));
    page.main.replaceChildren();
    await page.until(() => !timers.size);
    check(!timers.size, 'A timer is still running.');
    const isHeld = (): boolean => references.some((reference) => reference.deref());
    // WebKit's collector takes whatever looks like an address for a reference, so it may need several rounds.
    for (let round = 0, deadline = Date.now() + 10_000; round < 5 || Date.now() < deadline; round++) {
      // The browser's own layout and paint refer to nodes until the next frame.
      await nextFrame();
      await harness.collectGarbage();
      if (!isHeld()) return;
    }
    check(false, 'Something still refers to it.');
  });
}

/** Promise 4. */
export function secondCopy(subject: Subject): void {
  test('survives a second copy of the library, which shares the store', async () => {
    const page = await Page.start(subject);
    const before = outline(page.main);
    await page.wake('client-rendered', 'second');
    checkSame(outline(page.main), before, 'It changed');
    const [one, other] = await Promise.all([
      page.import<{ store: object }>('store'),
      page.import<{ store: object }>('store', 'second'),
    ]);
    check(one !== other, 'The harness gave the same copy twice.');
    check(one.store === other.store, 'The copies have a store each.');
  });
}
