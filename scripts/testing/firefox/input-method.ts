import type { Marionette } from './marionette.js';

const AWAIT_FRAME = 'await new Promise((drawn) => window.requestAnimationFrame(() => window.setTimeout(drawn)));';

/** Drives Firefox's text input processor, which is what a real input method talks to. */
export class InputMethod {
  #isComposing: boolean = false;

  constructor(private readonly browser: Marionette) {}

  async compose(text: string): Promise<void> {
    this.#isComposing = true;
    await this.#run(
      `processor.setPendingCompositionString(input);
      processor.appendClauseToPendingComposition(input.length, processor.ATTR_RAW_CLAUSE);
      processor.setCaretInPendingComposition(input.length);
      processor.flushPendingComposition();`,
      text,
    );
  }

  press(key: string): Promise<void> {
    return this.#run(
      "for (const type of ['keydown', 'keyup']) processor[type](new KeyboardEvent('', { key: input, keyCode: 229 }));",
      key,
    );
  }

  /** A composition that is left open would swallow ordinary keys. */
  async finish(): Promise<void> {
    if (!this.#isComposing) return;
    this.#isComposing = false;
    // If the page ended it by a blur, its process goes on waiting for an end from here, and an empty one will do.
    await this.#run('processor.hasComposition || processor.startComposition(); processor.commitComposition();');
  }

  /** The window learns of the page's focus, and the page of the window's events, a frame later. */
  async #run(script: string, input?: string): Promise<void> {
    await this.browser.run('content', AWAIT_FRAME);
    await this.browser.run(
      'chrome',
      `const processor = (window.inputMethod ??=
        Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor));
      processor.beginInputTransactionForTests(window);
      ${script}`,
      input,
    );
    await this.browser.run('content', AWAIT_FRAME);
  }
}
