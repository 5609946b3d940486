// The scripts here run inside Firefox, with its privileges. `input` is what is passed after each.
import { onDisk, type Files } from '../files.js';
import type { Commands } from '../launcher.js';
import { ACCESSIBILITY_TREE } from './accessibility.js';
import type { InputMethod } from './input-method.js';
import type { Marionette } from './marionette.js';

const EMULATE = `
  const context = gBrowser.selectedBrowser.browsingContext;
  context.prefersColorSchemeOverride = input['prefers-color-scheme'] ?? 'none';
  context.forcedColorsOverride = input['forced-colors'] ?? 'none';
  Services.prefs.setIntPref('ui.prefersReducedMotion', +(input['prefers-reduced-motion'] === 'reduce'));`;

const AWAIT_MEDIA = `
  const wanted = { 'prefers-color-scheme': 'light', 'forced-colors': 'none', 'prefers-reduced-motion': 'no-preference', ...input };
  while (!Object.entries(wanted).every(([name, value]) => window.matchMedia('(' + name + ':' + value + ')').matches))
    await new Promise((next) => window.setTimeout(next, 5));`;

/** Stands in for the operating system's dialog. Everything between it and the page is Firefox's own. */
const AWAIT_CHOOSER = `
  const registrar = Components.manager.QueryInterface(Ci.nsIComponentRegistrar);
  const id = Services.uuid.generateUUID();
  window.chooser = new Promise((opened) => {
    const picker = {
      QueryInterface: ChromeUtils.generateQI(['nsIFilePicker']),
      init: (context, title, mode) => (picker.mode = mode),
      appendFilter() {},
      appendFilters() {},
      appendRawFilter() {},
      open: (callback) => opened({ picker, callback }),
    };
    registrar.registerFactory(id, '', '@mozilla.org/filepicker;1', { createInstance: (iid) => picker.QueryInterface(iid) });
  });`;

const ANSWER_CHOOSER = `
  const { picker, callback } = await window.chooser;
  const files = await Promise.all(input.map((path) => IOUtils.getFile(path)));
  const list = Cc['@mozilla.org/array;1'].createInstance(Ci.nsIMutableArray);
  for (const file of files) list.appendElement(file);
  Object.assign(picker, { file: files[0], files: list.enumerate() });
  callback.done(files.length ? Ci.nsIFilePicker.returnOK : Ci.nsIFilePicker.returnCancel);`;

export function firefoxCommands({ run }: Marionette, inputMethod: InputMethod): Commands {
  let emulated = '{}';
  return {
    async 'emulate-features'(features: Record<string, string>) {
      if (emulated === JSON.stringify(features)) return;
      emulated = JSON.stringify(features);
      await run('chrome', EMULATE, features);
      await run('content', AWAIT_MEDIA, features);
    },
    'emulate-time-zone': ({ zone = '' }: { zone?: string }) =>
      run('content', 'window.browsingContext.timezoneOverride = input', zone),
    // Cycles through DOM nodes are a second collector's.
    'collect-garbage': () => run('content', 'Cu.forceGC(); Cu.forceCC(); Cu.forceShrinkingGC();'),
    'accessibility-tree': () => run('content', ACCESSIBILITY_TREE),
    compose: (text: string) => inputMethod.compose(text),
    'composing-key': (key: string) => inputMethod.press(key),
    'end-composition': () => inputMethod.finish(),
    'await-chooser': () => run('chrome', AWAIT_CHOOSER),
    'answer-chooser': (files: Files) => run('chrome', ANSWER_CHOOSER, onDisk(files)),
  };
}
