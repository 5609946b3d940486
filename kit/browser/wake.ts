// The one script that a page starts with. It hands widgets their data, and loads each one's code when its time comes.

export interface PagePlan {
  /** Modules that must run before any element's. */
  setup: string[];
  /** The tags to load at once. */
  now: string[];
  /** The modules of each tag, and of those that it renders. */
  tags: Record<string, string[]>;
}

const plan = JSON.parse(document.querySelector('script[data-ui-page]')!.textContent) as PagePlan;
const load = (files: string[]): Promise<unknown> =>
  Promise.all(files.map((file) => import(new URL(file, import.meta.url).href)));
let ready: Promise<unknown> | undefined;

async function define(tag: string): Promise<void> {
  await (ready ??= load(plan.setup));
  await load(plan.tags[tag] ?? []);
}

async function wake(element: Element): Promise<void> {
  const module = element.getAttribute('data-ui-module');
  await (module ? load([module]) : define(element.localName));
  element.removeAttribute('defer-hydration');
}

const inView = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      inView.unobserve(target);
      for (const element of watched.get(target)!) void wake(element);
    }
  },
  { rootMargin: '200px' },
);
const watched = new Map<Element, Element[]>();

function wakeWhenVisible(element: Element): void {
  // An element with `display: contents` has no box to be seen.
  let box = element;
  while (box.parentElement && getComputedStyle(box).display === 'contents') box = box.parentElement;
  watched.set(box, [...(watched.get(box) ?? []), element]);
  inView.observe(box);
}

function handOutData(): void {
  for (const element of document.querySelectorAll('[data-ui-props]')) {
    Object.assign(element, JSON.parse(element.getAttribute('data-ui-props')!));
    element.removeAttribute('data-ui-props');
  }
}

handOutData();
// A route's template makes new widgets whenever it is shown.
if (document.querySelector('template'))
  new MutationObserver(handOutData).observe(document, { childList: true, subtree: true });
for (const element of document.querySelectorAll('[data-ui-wake]')) {
  if (element.getAttribute('data-ui-wake') === 'visible') wakeWhenVisible(element);
  else (globalThis.requestIdleCallback ?? setTimeout)(() => void wake(element));
}
for (const tag of plan.now) void define(tag);
