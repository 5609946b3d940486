const modules = import.meta.glob([
  '../src/*/index.ts',
  '../src/data/fixtures.ts',
  '../elements/*/*-*.ts',
  '!../src/{server,testing}/*',
  '!**/*.*.ts',
]);

/** A bundled page has no import map, so a story's script gets the library through this. */
function importEntry(name: string): Promise<unknown> {
  const load =
    modules[`../src/${name}/index.ts`] ??
    modules[`../src/data/${name}.ts`] ??
    modules[`../elements/${name}/${name}.ts`];
  if (!load) throw new Error(`A story imports "@org/widgets/${name}", which is not an entry point.`);
  return load();
}

Object.assign(globalThis, { importEntry });

const IMPORT = /import (?:(\{[^}]*\}) from )?'@org\/widgets\/([\w-]+)'/g;

/** Scripts that were set through `innerHTML` never run. Fresh copies do, once they are on the page. */
export async function reviveScripts(stage: HTMLElement): Promise<void> {
  for (const inert of stage.querySelectorAll('script[type=module]')) {
    // Loading first keeps the script of a stage that is replaced meanwhile from running on its successor.
    await Promise.all([...inert.textContent.matchAll(IMPORT)].map(([, , entry]) => importEntry(entry!)));
    const script = Object.assign(document.createElement('script'), { type: 'module' });
    script.textContent = inert.textContent.replace(
      IMPORT,
      (_, names = '{}', entry) => `const ${names.replaceAll(' as ', ': ')} = await importEntry('${entry}')`,
    );
    inert.replaceWith(script);
  }
}
