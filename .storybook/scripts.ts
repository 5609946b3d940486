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

/** Scripts that were set through `innerHTML` never run. Fresh copies do, once they are on the page. */
export function reviveScripts(stage: HTMLElement): void {
  for (const inert of stage.querySelectorAll('script[type=module]')) {
    const script = Object.assign(document.createElement('script'), { type: 'module' });
    script.textContent = inert.textContent.replace(
      /import (?:(\{[^}]*\}) from )?'@org\/widgets\/([\w-]+)'/g,
      (_, names = '{}', entry) => `const ${names.replaceAll(' as ', ': ')} = await importEntry('${entry}')`,
    );
    inert.replaceWith(script);
  }
}
