import { createHash } from 'node:crypto';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn, read, root, tags, write } from './project.js';

const SEPARATOR = '/*! next */';

/** Working out the default palette takes most of a compilation's time, so all files share one. */
async function compileTogether(files: string[]): Promise<string[]> {
  if (!files.length) return [];
  const { compileString } = await import('sass');
  const loads = files.map((file) => `@include meta.load-css('${file}');`).join(SEPARATOR);
  const { css } = compileString(`@use 'sass:meta';${loads}`, {
    loadPaths: [root],
    style: 'compressed',
    charset: false,
  });
  return css.split(SEPARATOR);
}

/** Compiles the sources whose output does not begin with the fingerprint of what it was made from. */
async function compileStale(
  sources: string[],
  outputOf: (source: string) => string,
  wrap: (css: string) => string,
): Promise<void> {
  const partials = ['themes', 'src', 'elements'].flatMap((folder) => filesIn(folder, /\/_[^/]+\.scss$/)).map(read);
  const stamp = (source: string): string =>
    `/* From ${basename(source)}, ${createHash('sha1')
      .update(partials.join() + read(source))
      .digest('hex')
      .slice(0, 8)} */\n`;
  const stale = sources.filter(
    (source) => !existsSync(join(root, outputOf(source))) || !read(outputOf(source)).startsWith(stamp(source)),
  );
  const sheets = await compileTogether(stale);
  stale.forEach((source, index) => write(outputOf(source), stamp(source) + wrap(sheets[index]!)));
}

/** Sass leaves colours long and spaces in place inside `var()` and custom properties, which is where most of ours are. */
function tighten(css: string): string {
  const hex = (...channels: string[]): string => channels.map((one) => (+one).toString(16).padStart(2, '0')).join('');
  return css.replace(
    /("[^"]*"|'[^']*')|rgb\((\d+), ?(\d+), ?(\d+)\)|(,|--[\w-]+:) (?![;}])/g,
    (_, quoted?: string, red?: string, green?: string, blue?: string, mark?: string) =>
      quoted ?? mark ?? `#${hex(red!, green!, blue!)}`,
  );
}

/** `<tag>.scss` becomes `<tag>.styles.ts`, which every tool can then import with no plugin. */
export function buildElementStyles(): Promise<void> {
  return compileStale(
    tags().map((tag) => `elements/${tag}/${tag}.scss`),
    (source) => source.replace(/\.scss$/, '.styles.ts'),
    (css) => `import { css } from 'lit';\n\nexport const styles = css\`${tighten(css).replace(/[\\`$]/g, '\\$&')}\`;\n`,
  );
}

/** Rewrites a theme's token files if they are missing, or older than its CSS or than the code that makes them. */
async function buildTokenFiles(theme: string): Promise<void> {
  const sheet = `dist/themes/${theme}.css`;
  const outputs = { light: `dist/themes/${theme}.tokens.json`, dark: `dist/themes/${theme}.dark.tokens.json` };
  const changed = (file: string): number => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const newest = Math.max(...[sheet, ...filesIn('scripts/build', /\/token-/)].map(changed));
  for (const scheme of ['light', 'dark'] as const) {
    if (changed(outputs[scheme]) > newest) continue;
    // Loading Sass takes a while, and most runs have nothing to do.
    const { tokenFile } = await import('./token-files.js');
    writeFileSync(join(root, outputs[scheme]), tokenFile(theme, read(sheet), scheme));
  }
}

export async function buildThemes(): Promise<void> {
  const sources = filesIn('themes', /\/[^_/]+\.scss$/);
  await compileStale(
    sources,
    (source) => `dist/${source.replace(/\.scss$/, '.css')}`,
    (css) => `${css}\n`,
  );
  // The baseline only reads tokens.
  for (const source of sources.filter((one) => read(one).includes('theme-sheet(')))
    await buildTokenFiles(basename(source, '.scss'));
}
