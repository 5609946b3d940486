import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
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

/** `<tag>.scss` becomes `<tag>.styles.ts`, which every tool can then import with no plugin. */
export function buildElementStyles(): Promise<void> {
  return compileStale(
    tags().map((tag) => `elements/${tag}/${tag}.scss`),
    (source) => source.replace(/\.scss$/, '.styles.ts'),
    (css) => `import { css } from 'lit';\n\nexport const styles = css\`${css.replace(/[\\`$]/g, '\\$&')}\`;\n`,
  );
}

export function buildThemes(): Promise<void> {
  return compileStale(
    filesIn('themes', /\/[^_/]+\.scss$/),
    (source) => `dist/${source.replace(/\.scss$/, '.css')}`,
    (css) => `${css}\n`,
  );
}
