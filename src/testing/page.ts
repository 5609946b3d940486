import type { ReactiveElement } from 'lit';
import { check, checkNone } from './check.js';
import type { Harness, Mode, Subject } from './subject.js';
import { everyElement } from './tree.js';

export interface PageOptions {
  mode?: Mode;
  markup?: string;
  lang?: string;
  policy?: string;
}

const pages = new Set<Page>();

/** A document of its own in a frame, so that each test has a fresh registry, store and set of rules. */
export class Page {
  /** Uncaught errors, unhandled rejections and `console.error` calls. */
  readonly errors: string[] = [];
  readonly warnings: string[] = [];
  readonly window: Window & typeof globalThis;
  readonly document: Document;

  private constructor(
    private readonly harness: Harness,
    readonly frame: HTMLIFrameElement,
  ) {
    this.window = frame.contentWindow as Window & typeof globalThis;
    this.document = frame.contentDocument!;
    this.window.addEventListener('error', (event) => this.errors.push(event.message));
    this.window.addEventListener('unhandledrejection', (event) => this.errors.push(String(event.reason)));
    this.window.console.error = (...parts: unknown[]) => this.errors.push(parts.join(' '));
    this.window.console.warn = (...parts: unknown[]) => this.warnings.push(parts.join(' '));
  }

  /** Shows the examples, with no script loaded yet. */
  static async open(subject: Subject, options: PageOptions = {}): Promise<Page> {
    const { harness } = subject;
    const { mode, markup = subject.markup, lang = 'en', policy } = options;
    const frame = Object.assign(document.createElement('iframe'), { title: 'Contract', width: '760', height: '560' });
    frame.src = await harness.serve(
      `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Contract</title>` +
        (policy ? `<meta http-equiv="content-security-policy" content="${policy}">` : '') +
        '<meta name="color-scheme" content="light dark">' +
        `<body><main>${mode === 'hydrated' ? await harness.renderOnServer(markup) : markup}</main></body></html>`,
    );
    await new Promise((loaded) => document.body.appendChild(frame).addEventListener('load', loaded, { once: true }));
    const page = new Page(harness, frame);
    pages.add(page);
    return page;
  }

  /** Shows the examples, alive. */
  static async start(subject: Subject, options: PageOptions = {}): Promise<Page> {
    const page = await Page.open(subject, options);
    await page.wake(options.mode);
    return page;
  }

  get main(): HTMLElement {
    return this.document.querySelector('main')!;
  }

  all(tag: string): (ReactiveElement & Record<string, unknown>)[] {
    return [...this.main.querySelectorAll<ReactiveElement & Record<string, unknown>>(tag)];
  }

  /** Loads the module of each tag that the page's own markup uses. */
  async wake(mode?: Mode, copy?: 'second'): Promise<void> {
    if (mode === 'hydrated') await this.load('hydrate', copy);
    const tags = new Set(this.all('*').map((element) => element.localName));
    await Promise.all([...tags].filter((tag) => tag.includes('-')).map((tag) => this.load(tag, copy)));
    await this.settle();
  }

  load(name: string, copy?: 'second'): Promise<void> {
    return this.run(this.harness.moduleUrl(name, copy), 'module');
  }

  /** The script is made in the outer document, where Trusted Types do not apply. */
  run(src: string, type: string = ''): Promise<void> {
    return new Promise((loaded, failed) => {
      const onerror = (): void => failed(new Error(`${src} could not be loaded.`));
      this.document.head.append(
        Object.assign(document.createElement('script'), { type, src, onerror, onload: () => loaded() }),
      );
    });
  }

  /** A module's exports, as the page sees them. It does not work under a content security policy. */
  import<T>(name: string, copy?: 'second'): Promise<T> {
    return this.window.eval(`import(${JSON.stringify(this.harness.moduleUrl(name, copy))})`) as Promise<T>;
  }

  /** Waits until no element has an update to come. */
  async settle(): Promise<void> {
    const waiting = (): Element[] => everyElement(this.main).filter((one) => (one as ReactiveElement).isUpdatePending);
    await this.until(() => !waiting().length);
    check(
      !waiting().length,
      `These never finish updating: ${waiting()
        .map((one) => one.localName)
        .join(', ')}`,
    );
  }

  /** Waits for a condition, and gives up quietly so that the caller can say what is wrong. */
  async until(condition: () => unknown): Promise<void> {
    const deadline = Date.now() + 5000;
    do await new Promise((next) => setTimeout(next));
    while (!condition() && Date.now() < deadline);
  }
}

/** Declares a test that closes the pages it opened, and fails if any of them had an error. */
export function test(title: string, run: () => Promise<void>): void {
  it(title, async () => {
    try {
      await run();
      checkNone(
        [...pages].flatMap((page) => page.errors),
        'The page had errors',
      );
    } finally {
      for (const page of pages) page.frame.remove();
      pages.clear();
    }
  });
}
