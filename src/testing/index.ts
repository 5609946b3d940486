import { appearance } from './promises/appearance.js';
import { creation, removal, secondCopy } from './promises/lifecycle.js';
import { hostileData, strictPolicy } from './promises/safety.js';
import { serverRendering } from './promises/server.js';
import { events, styling, translation, wrongValues } from './promises/vocabulary.js';
import type { Declaration, Harness, Subject } from './subject.js';

export { formContract, type FormDeclaration } from './form-contract.js';
export type { Declaration, Harness };

/** Declares the tests of what every element promises. Call it in a browser, where Mocha's `describe` and `it` are global. */
export function elementContract(declaration: Declaration, harness: Harness): void {
  const { tagName, examples } = declaration;
  const subject: Subject = { ...declaration, harness, markup: examples.join('\n') };

  describe(`<${tagName}> keeps the contract`, () => {
    if (!subject.markup.includes(`<${tagName}`)) {
      it('has an example', () => {
        throw new Error(`<${tagName}>: the contract is checked on examples. Add an @example that uses the tag.`);
      });
      return;
    }

    afterEach(() => harness.emulateMedia({}));

    for (const promise of [creation, secondCopy, serverRendering, events, styling, translation, wrongValues])
      promise(subject);
    for (const mode of ['client-rendered', 'hydrated'] as const) {
      describe(mode, () => {
        for (const promise of [appearance, removal, strictPolicy, hostileData]) promise(subject, mode);
      });
    }
  });
}
