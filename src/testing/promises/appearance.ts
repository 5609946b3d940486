import { check, checkNone } from '../check.js';
import { Page, test } from '../page.js';
import type { Mode, Subject } from '../subject.js';
import { everyElement, focused, label } from '../tree.js';

interface Axe {
  run(
    context: Element,
    options: object,
  ): Promise<{ violations: { id: string; nodes: { html: string; failureSummary: string }[] }[] }>;
}

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

async function audit(page: Page, { harness }: Subject, runOnly: string[], when: string): Promise<void> {
  const window = page.window as { axe?: Axe };
  if (!window.axe) await page.run(harness.axeUrl);
  for (const animation of animations(page)) if (animation.constructor.name === 'CSSTransition') animation.finish();
  const { violations } = await window.axe!.run(page.main, { runOnly, resultTypes: ['violations'] });
  checkNone(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.html}: ${node.failureSummary}`)),
    `axe finds violations ${when}`,
  );
}

function animations(page: Page): Animation[] {
  return everyElement(page.main).flatMap((element) => element.shadowRoot?.getAnimations() ?? []);
}

/** The outlines on the element, beside it and around it, where a focus ring may be. */
function rings(element: Element): string {
  const near = [...element.children, ...(element.parentNode?.children ?? [])];
  for (
    let node: Element | undefined = element;
    node;
    node = node.parentElement ?? (node.getRootNode() as ShadowRoot).host
  ) {
    near.push(node);
  }
  const drawn = near.flatMap((node) => [null, '::before', '::after'].map((pseudo) => getComputedStyle(node, pseudo)));
  return drawn.map((style) => (style.outlineStyle === 'none' ? '' : style.outline)).join();
}

const SYSTEM_COLOURS = 'CanvasText ButtonText FieldText LinkText GrayText Highlight HighlightText Canvas'.split(' ');

/** Chromium leaves an SVG's own `color` alone in forced colours, where it may be lost against the user's background. */
function iconsInOwnColour(page: Page): Element[] {
  if (!page.window.matchMedia('(forced-colors: active)').matches) return [];
  const probe = page.main.appendChild(page.document.createElement('span'));
  const allowed = SYSTEM_COLOURS.map((name) => {
    probe.style.color = name;
    return getComputedStyle(probe).color;
  });
  probe.remove();
  const icons = everyElement(page.main).filter((one) => one.matches('svg[stroke=currentColor]'));
  return icons.filter((icon) => {
    // What no slot shows, such as the items of a closed menu, has no colour at all.
    const { color } = getComputedStyle(icon);
    return color && !allowed.includes(color);
  });
}

/** Promise 1. The keys of an element's own pattern are for its own tests. */
export function appearance(subject: Subject, mode: Mode): void {
  const { harness, tagName } = subject;

  test('has no axe violation with no theme, in light and in dark', async () => {
    const page = await Page.start(subject, { mode });
    await audit(page, subject, WCAG, 'in light');
    // axe assumes a white page unless it is told.
    page.main.style.background = 'Canvas';
    await harness.emulateMedia({ 'prefers-color-scheme': 'dark' });
    // WebKit calls a page's unstyled buttons silver in dark too, which is no element's doing.
    for (const button of everyElement(page.main).filter((one) => one.matches('button:not([part])')) as HTMLElement[])
      if (getComputedStyle(button).backgroundColor === 'rgb(192, 192, 192)') button.style.background = 'Canvas';
    await audit(page, subject, ['color-contrast'], 'in dark');
  });

  test('fits 320 px and 200% zoom in both directions, and keeps still for reduced motion', async () => {
    await harness.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const page = await Page.start(subject, { mode });
    const root = page.document.documentElement;
    for (const [width, fontSize] of [
      ['320', '100%'],
      ['640', '200%'],
    ] as const) {
      for (const dir of ['ltr', 'rtl']) {
        page.frame.width = width;
        root.style.fontSize = fontSize;
        root.dir = dir;
        await page.settle();
        check(
          root.scrollWidth <= root.clientWidth,
          `At ${width} px, ${fontSize} and ${dir} the page scrolls sideways.`,
        );
      }
    }
    const boxes = page.all(tagName).filter((one) => one.checkVisibility());
    checkNone(
      boxes.filter((one) => !one.offsetWidth || !one.offsetHeight).map((one) => one.outerHTML),
      'These have no size',
    );
    checkNone(
      animations(page).map((one) => label((one.effect as KeyframeEffect).target!)),
      'These move',
    );
  });

  test('lets Tab through, with a focus ring and icons that survive forced colours', async () => {
    await harness.emulateMedia({ 'forced-colors': 'active', 'prefers-reduced-motion': 'reduce' });
    const page = await Page.start(subject, { mode });
    checkNone(
      iconsInOwnColour(page).map((icon) => label(icon.parentElement ?? icon)),
      'The icons in these keep a colour of their own',
    );
    const [first, last] = [page.document.createElement('button'), page.document.createElement('button')];
    page.main.before(first);
    page.main.after(last);
    first.focus();
    for (let stops = 0, before: [Element, string] | undefined; ; stops++) {
      check(stops < 60, 'Focus is trapped.');
      await harness.press('Tab');
      const now = focused(page.document)!;
      // The parts of a native date field are several stops in one element.
      if (before && before[0] !== now) check(rings(before[0]) !== before[1], `${label(before[0])} has no focus ring.`);
      if (now === last) break;
      before = [now, rings(now)];
    }
  });
}
