import type { CDPSession, Page } from 'puppeteer-core';
import { onDisk, type Files } from './files.js';

type Command = (payload: never, page: Page) => Promise<unknown>;

const sessions = new WeakMap<Page, CDPSession>();
/** The input whose file chooser opens next. */
const choosers = new WeakMap<Page, Promise<{ backendNodeId?: number }>>();

/** Emulation lasts only as long as the session that asked for it. */
async function devtools(page: Page): Promise<CDPSession> {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page)!;
}

/** What tests ask of Chromium's developer tools. */
export const chromiumCommands: Record<string, Command> = {
  async 'emulate-features'(features: Record<string, string>, page) {
    const list = Object.entries(features).map(([name, value]) => ({ name, value }));
    await (await devtools(page)).send('Emulation.setEmulatedMedia', { features: list });
  },
  /** With no zone, the browser goes back to its own. */
  async 'emulate-time-zone'({ zone = '' }: { zone?: string }, page) {
    await (await devtools(page)).send('Emulation.setTimezoneOverride', { timezoneId: zone });
  },
  async 'collect-garbage'(_, page) {
    await (await devtools(page)).send('HeapProfiler.collectGarbage');
  },
  /** The role, name, description and states that the browser gives assistive technology for each control. */
  async 'accessibility-tree'(_, page) {
    const { nodes } = await (await devtools(page)).send('Accessibility.getFullAXTree');
    return nodes
      .filter((node) => !node.ignored)
      .map(({ role, name, description, value, properties = [] }) => ({
        ...Object.fromEntries(properties.map((property) => [property.name, property.value.value as unknown])),
        role: role?.value as unknown,
        name: name?.value as unknown,
        description: description?.value as unknown,
        value: value?.value as unknown,
      }));
  },
  /** Puts text into an input method's unfinished composition. */
  async compose(text: string, page) {
    const end = text.length;
    await (await devtools(page)).send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
  },
  /** A key that goes to the input method, which the page sees only as a `keydown` marked as composing. */
  async 'composing-key'(key: string, page) {
    await (
      await devtools(page)
    ).send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  },
  /** Lets the browser's own autofill fill an address in, from the field that an expression gives. */
  async autofill({ field, address }: { field: string; address: Record<string, string> }, page) {
    const session = await devtools(page);
    const { result } = await session.send('Runtime.evaluate', { expression: field });
    const { node } = await session.send('DOM.describeNode', { objectId: result.objectId });
    const fields = Object.entries(address).map(([name, value]) => ({ name, value }));
    await session.send('Autofill.trigger', { fieldId: node.backendNodeId, address: { fields } } as never);
  },
  async 'await-chooser'(_, page) {
    const session = await devtools(page);
    await session.send('Page.enable');
    await session.send('Page.setInterceptFileChooserDialog', { enabled: true });
    choosers.set(page, new Promise((opened) => session.once('Page.fileChooserOpened', opened)));
  },
  async 'answer-chooser'(files: Files, page) {
    const { backendNodeId } = await choosers.get(page)!;
    await (await devtools(page)).send('DOM.setFileInputFiles', { backendNodeId, files: onDisk(files) });
  },
  async 'drag-files'({ files, ...step }: { type: 'drop'; x: number; y: number; files: Files }, page) {
    const data = { items: [], files: onDisk(files), dragOperationsMask: 1 };
    await (await devtools(page)).send('Input.dispatchDragEvent', { ...step, data });
  },
  /** A headless shell has nobody to ask. */
  'allow-clipboard': (_, page) =>
    page.browserContext().overridePermissions(new URL(page.url()).origin, ['clipboard-sanitized-write']),
};
