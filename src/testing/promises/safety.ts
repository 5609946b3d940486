import { check, checkNone, checkSame } from '../check.js';
import { Page, test } from '../page.js';
import { attributesOf, type Mode, type Subject } from '../subject.js';
import { everyElement, label, outline } from '../tree.js';

const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const HOSTILE = ['"><ins onclick=alert(1)>x</ins></textarea></style><ins>', ' JaVa\tScript:alert(1)'];

/** Promise 6. */
export function strictPolicy(subject: Subject, mode: Mode): void {
  test("looks and works the same under default-src 'self' and Trusted Types", async () => {
    const page = await Page.open(subject, { mode, policy: POLICY });
    const violations: string[] = [];
    page.document.addEventListener('securitypolicyviolation', (event) => {
      // The server's own <style> elements were refused before any script ran. Adopted sheets take their place.
      if (mode !== 'hydrated' || event.effectiveDirective !== 'style-src-elem')
        violations.push(event.effectiveDirective);
    });
    await page.wake(mode);
    const free = await Page.start(subject, { mode });
    const sizes = (one: Page): string =>
      one
        .all(subject.tagName)
        .map((element) => `${element.offsetWidth}×${element.offsetHeight}`)
        .join();
    checkNone(violations, 'It violates');
    checkSame(outline(page.main), outline(free.main), 'The policy changes its markup');
    checkSame(sizes(page), sizes(free), 'The policy changes its size');
  });
}

/** The examples, with `text` in every text attribute of the subject and for every text in their state. */
function poison(subject: Subject, text: string): string {
  const { body } = new DOMParser().parseFromString(`<body>${subject.markup}`, 'text/html');
  const attributes = attributesOf(subject).filter(
    ({ name, kind }) => kind === 'text' && !/^(bind|thread|module)$/.test(name),
  );
  const replaceTexts = (json: string): string =>
    JSON.stringify(JSON.parse(json), (key, value: unknown) =>
      typeof value === 'string' && !/id$|^current$/i.test(key) ? text : value,
    );
  for (const element of body.querySelectorAll(subject.tagName)) {
    // A harmless address in `src` would be requested.
    for (const { name } of attributes) if (name !== 'src' || text.includes(':')) element.setAttribute(name, text);
    if (element.hasAttribute('data')) element.setAttribute('data', replaceTexts(element.getAttribute('data')!));
  }
  for (const script of body.querySelectorAll('script[data-ui-state]')) {
    script.textContent = replaceTexts(script.textContent).replaceAll('<', '\\u003c');
  }
  return body.innerHTML;
}

/** Promise 7. */
export function hostileData(subject: Subject, mode: Mode): void {
  test('keeps text as text, and drops addresses that run script', async () => {
    const page = await Page.open(subject, { mode, markup: HOSTILE.map((text) => poison(subject, text)).join('') });
    const inspect = (): void => {
      const native = everyElement(page.main).filter((element) => !element.localName.includes('-'));
      check(!native.some((element) => element.matches('ins, [onclick]:not([onclick=""])')), 'Text became markup.');
      const addresses = native.flatMap((element) =>
        ['href', 'src', 'action', 'formaction'].map((name) => [element, element.getAttribute(name)] as const),
      );
      checkNone(
        addresses.filter(([, url]) => url?.includes('Script:')).map(([element]) => label(element)),
        'A script address reached',
      );
    };
    inspect();
    await page.wake(mode);
    inspect();
  });
}
