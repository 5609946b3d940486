import { isDeepStrictEqual } from 'node:util';
import { onDisk, type Files } from '../files.js';
import type { Commands } from '../launcher.js';
import { accessibilityTree } from './accessibility.js';
import { openBus, type Call } from './bus.js';
import type { Inspect } from './inspector.js';
import type { Send } from './web-driver.js';

/** Under automation, WebKit cancels a chooser as it opens. That tells which input opened it. */
const AWAIT_CHOOSER = `
  const inputs = (root) => [...root.querySelectorAll('*')].flatMap((element) => {
    const inside = element.shadowRoot ?? element.contentDocument;
    return element.matches('input[type=file]') ? element : inside ? inputs(inside) : [];
  });
  window.chooser = new Promise((opened) => {
    for (const input of inputs(document)) input.addEventListener('cancel', () => opened(input), { once: true });
  });`;

export function webkitCommands(send: Send, inspect: Inspect, busSocket: string): Commands {
  const run = (script: string): Promise<object | null> => send('execute/sync', { script, args: [] });
  let bus: Promise<Call> | undefined;
  let emulated = '{}';
  return {
    async 'emulate-features'(features: Record<string, string>) {
      if (emulated === JSON.stringify(features)) return;
      emulated = JSON.stringify(features);
      for (const [name, value] of Object.entries({
        PrefersColorScheme: features['prefers-color-scheme'] === 'dark' ? 'Dark' : undefined,
        PrefersReducedMotion: features['prefers-reduced-motion'] === 'reduce' ? 'Reduce' : undefined,
      }))
        await inspect('Page.overrideUserPreference', { name, value });
    },
    'collect-garbage': () => inspect('Heap.gc'),
    async 'accessibility-tree'() {
      // The tree is built on demand, and follows the page on a timer.
      for (let before; ;) {
        await run('return new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))');
        const tree = await accessibilityTree(await (bus ??= openBus(busSocket)));
        if (isDeepStrictEqual(tree, before)) return tree;
        before = tree;
      }
    },
    'await-chooser': () => run(AWAIT_CHOOSER),
    async 'answer-chooser'(files: Files) {
      const frame = await run('return chooser.then((input) => input.ownerDocument.defaultView.frameElement)');
      if (frame) await send('frame', { id: frame });
      try {
        const input = await run('return top.chooser');
        await send(`element/${Object.values(input!).join()}/value`, { text: onDisk(files).join('\n') });
      } finally {
        if (frame) await send('frame', { id: null });
      }
    },
  };
}
