import type { ReactiveElement } from 'lit';
import { check, checkNone } from '../check.js';
import { Page, test } from '../page.js';
import { attributesOf, names, type Subject } from '../subject.js';
import { everyElement, focused } from '../tree.js';

const NATIVE = /^(input|change|select|invalid|submit|reset|click)$/;

/** Promise 8. */
export function events(subject: Subject): void {
  test('fires only documented events, native or ui-<verb>, and those of opening and closing do not bubble', async () => {
    const documented = names(subject.events);
    checkNone(
      documented.filter((name) => !NATIVE.test(name) && !/^ui(-[a-z]+)+$/.test(name)),
      'Badly named',
    );
    const page = await Page.open(subject);
    const fired: Event[] = [];
    const { prototype } = page.window.EventTarget;
    const { dispatchEvent } = prototype;
    prototype.dispatchEvent = function (this: Element, event: Event): boolean {
      if (this.localName === subject.tagName) fired.push(event);
      return dispatchEvent.call(this, event);
    };
    await page.wake();
    page.window.navigation?.addEventListener('navigate', (event) => event.preventDefault());
    page.document.body.insertBefore(page.document.createElement('button'), page.main).focus();
    for (let stop = 0; stop < 3; stop++) {
      await subject.harness.press('Tab');
      if (!page.main.contains(page.document.activeElement)) break;
      if (focused(page.document)!.matches('a, input[type=file], [part~=browse]')) continue;
      for (const key of ['Space', 'ArrowDown', 'Enter', 'Escape']) await subject.harness.press(key);
    }
    checkNone(
      fired.map(({ type }) => type).filter((type) => !documented.includes(type)),
      'Undocumented',
    );
    checkNone(
      fired.filter(({ type, bubbles }) => bubbles && /open|close/.test(type)).map(({ type }) => type),
      'These bubble',
    );
  });
}

/** Promise 9. */
export function styling(subject: Subject): void {
  test('documents its parts, slots and states, and takes every colour from a token', async () => {
    const page = await Page.open(subject);
    const { prototype } = page.window.HTMLElement;
    const { attachInternals } = prototype;
    const internals: ElementInternals[] = [];
    prototype.attachInternals = function (this: HTMLElement): ElementInternals {
      const attached = attachInternals.call(this);
      if (this.localName === subject.tagName) internals.push(attached);
      return attached;
    };
    await page.wake();
    const states = internals.flatMap((one) => [...one.states]);
    const roots = page.all(subject.tagName).map((element) => element.shadowRoot!);
    const inside = roots.flatMap((root) => [...root.querySelectorAll('*')]);
    const unlisted = (found: string[], listed: Subject['slots']): string[] =>
      found.filter((name) => !names(listed).includes(name));
    checkNone(
      unlisted(
        inside.flatMap((element) => [...element.part]),
        subject.cssParts,
      ),
      'Undocumented parts',
    );
    checkNone(
      unlisted(
        inside.flatMap((element) => (element.localName === 'slot' ? [(element as HTMLSlotElement).name] : [])),
        subject.slots,
      ).map((name) => `"${name}"`),
      'Undocumented slots',
    );
    checkNone(unlisted(states, subject.cssStates), 'Undocumented states');

    const css = [
      ...new Set(
        [...roots, ...roots.flatMap((root) => everyElement(root).flatMap((one) => one.shadowRoot ?? []))].flatMap(
          (root) => [...root.adoptedStyleSheets],
        ),
      ),
    ]
      .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText))
      .join('');
    checkNone(
      names(subject.cssProperties).filter((name) => !name.startsWith('--ui-') || !css.includes(`var(${name}`)),
      'Documented, but not used as --ui-* tokens',
    );
    checkNone(
      withoutTokens(css).match(/[\w-]+: [^;{}]*(#[\da-f]{3,8}\b|(rgba?|hsla?|oklch)\()[^;{}]*;/g) ?? [],
      'Colours that no token reaches',
    );
  });
}

/** Cuts each `var(--ui-…)` out, with its fallback. Fully transparent is no colour. */
function withoutTokens(css: string): string {
  let depth = 0;
  return css.replace(/var\(--ui-|rgba\(0, ?0, ?0, ?0\)|[^]/g, (piece) => {
    if (piece === 'var(--ui-' || (depth && piece === '(')) depth++;
    else if (depth && piece === ')') depth--;
    else if (!depth && piece.length === 1) return piece;
    return '';
  });
}

/** Promise 10. */
export function translation(subject: Subject): void {
  test('shows no English of its own on a Japanese page', async () => {
    const page = await Page.start(subject, { lang: 'ja' });
    const given = subject.markup.toLowerCase();
    const english = (): string[] =>
      everyElement(page.main)
        .flatMap((element) => [
          ...['aria-label', 'aria-valuetext', 'aria-description', 'title', 'placeholder', 'alt'].map((name) =>
            element.getAttribute(name),
          ),
          ...[...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])].map((node) =>
            node.nodeType === Node.TEXT_NODE ? node.nodeValue : '',
          ),
        ])
        .flatMap((text) => text?.match(/[A-Za-z][a-z]{2,}/g) ?? [])
        .filter((word) => !given.includes(word.toLowerCase()));
    await page.until(() => !english().length);
    checkNone(english(), 'Not translated');
  });
}

/** Promise 11. */
export function wrongValues(subject: Subject): void {
  const { tagName } = subject;
  const checked = attributesOf(subject).filter(
    ({ name, kind }) => kind === 'keyword' || kind === 'number' || name === 'bind',
  );
  if (!checked.length) return;

  test('answers a wrong attribute value with the default and one warning', async () => {
    const page = await Page.open(subject, { markup: '' });
    await page.load(tagName);
    const create = (): ReactiveElement & Record<string, unknown> => page.document.createElement(tagName) as never;
    const plain = page.main.appendChild(create());
    for (const { name, field, keywords } of checked) {
      const element = create();
      element.setAttribute(name, 'not this');
      page.main.append(element);
      await page.settle();
      check(element[field] === plain[field], `${name} became ${String(element[field])}, not the default.`);
      const warnings = page.warnings.splice(0);
      check(warnings.length === 1, `${name} gave ${warnings.length} warnings.`);
      checkNone(
        [tagName, name, ...keywords].filter((word) => !warnings[0]!.includes(word)),
        `"${warnings[0]}" leaves out`,
      );
    }
  });
}
