import { expect } from '@open-wc/testing';
import { elementContract } from '../src/testing/index.js';
import { can } from './support/capabilities.js';
import { harness } from './support/harness.js';

/** Runs one test of the contract on `<ui-button>`, after `fault` has spoiled its class. Gives the failure's message. */
async function verdict(title, fault) {
  const tests = [];
  const mocha = { describe, it, afterEach };
  const code = `import { UiButton } from '${location.origin}${harness.moduleUrl('ui-button')}';
    const { prototype } = UiButton;
    const each = (act) => {
      document.querySelectorAll('ui-button').forEach(act);
      const { updated } = prototype;
      prototype.updated = function (changed) { updated.call(this, changed); act(this); };
    };
    const css = (text) => UiButton.elementStyles[0].styleSheet.insertRule(text, UiButton.elementStyles[0].styleSheet.cssRules.length);
    ${fault}`;
  const spoiled = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  const { modules } = await manifest;
  Object.assign(window, {
    describe: (_, declare) => declare(),
    it: (name, run) => tests.push({ name, run }),
    afterEach() {},
  });
  elementContract(
    modules.map(({ declarations }) => declarations[0]).find(({ tagName }) => tagName === 'ui-button'),
    {
      ...harness,
      moduleUrl: (name, copy) => (name === 'ui-button' ? spoiled : harness.moduleUrl(name, copy)),
    },
  );
  Object.assign(window, mocha);
  const outcome = await tests
    .find(({ name }) => name.includes(title))
    .run()
    .then(
      () => 'passed',
      ({ message }) => message,
    );
  await harness.emulateMedia({});
  return outcome;
}

const manifest = fetch('/custom-elements.json').then((reply) => reply.json());

describe('the contract suite notices', () => {
  for (const [what, title, fault, message] of [
    [
      'low contrast in dark',
      'axe',
      `css('[part] { color: #222 !important; background: Canvas !important }')`,
      'in dark',
    ],
    ['overflow', '320 px', `css(':host { min-width: 400px }')`, 'scrolls sideways'],
    ['motion', '320 px', `css('[part] { animation: spin 1s infinite }')`, 'These move'],
    ['a missing focus ring', 'focus ring', `css('[part] { outline: none !important }')`, 'no focus ring'],
    ['ignoring hidden', 'hidden attribute', `css(':host([hidden]) { display: block !important }')`, 'still shows'],
    [
      'a listener left behind',
      'when removed',
      `each((one) => addEventListener('resize', () => one.blur()))`,
      'still refers',
    ],
    [
      'replaced server nodes',
      'on a server',
      `each((one) => one.shadowRoot.querySelector('slot')?.remove())`,
      'Hydration replaced',
    ],
    [
      'text used as markup',
      'text as text',
      `each((one) => one.insertAdjacentHTML('afterend', one.value))`,
      'became markup',
    ],
    ['an undocumented event', 'documented events', `each((one) => one.dispatchEvent(new Event('pressed')))`, 'pressed'],
    ['a fixed colour', 'from a token', `css('a { color: #123456 }')`, 'no token reaches'],
    ['untranslated text', 'Japanese', `each((one) => (one.title = 'Press here'))`, 'Not translated'],
    ['a silent fallback', 'wrong attribute', `console.warn = () => {}`, '0 warnings'],
  ]) {
    it(what, async () => expect(await verdict(title, fault)).to.include(message));
  }

  it('an icon that ignores forced colours', async () => {
    if (!can('forced colours')) return;
    const fault = `css('svg { color: #123456; forced-color-adjust: none }');
      each((one) => one.shadowRoot.querySelector('slot').insertAdjacentHTML('afterend', '<svg stroke="currentColor"/>'))`;
    expect(await verdict('icons', fault)).to.include('a colour of their own');
  });
});
