import assert from 'node:assert/strict';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

/** Text and bytes are written as they are, `null` deletes, and any other value becomes JSON. */
export type Files = Record<string, unknown>;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'widgets-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function writeFiles(root: string, files: Files): void {
  for (const [file, content] of Object.entries(files)) {
    const path = join(root, file);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path, { recursive: true });
    else
      writeFileSync(
        path,
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
      );
  }
}

/** A new folder outside the checkout, with no node_modules above it. It is removed when the tests end. */
export function makeFolder(files: Files = {}): string {
  const root = mkdtempSync(join(scratch, 'site-'));
  writeFiles(root, files);
  return root;
}

/** Every file under a folder, with its text. */
export function readFiles(root: string): Record<string, string> {
  assert.ok(existsSync(root), `There is no ${root}`);
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return Object.fromEntries(
    paths.map((path) => [relative(root, path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}

/** The files of a small element. `body` is the inside of its class, with `html`, `property`, `t` and `store` at hand. */
export function element(tag: string, body: string, base = 'WidgetElement'): Files {
  return {
    [`elements/${tag}/${tag}.ts`]: `import { html, css, isServer, LitElement } from 'lit'; import { property } from 'lit/decorators.js';
import { define, WidgetElement } from '@org/widgets/element'; import { t } from '@org/widgets/i18n'; import { store } from '@org/widgets/store';
define('${tag}', (() => { class Own extends ${base} {
${body}
} return Own; })());`,
  };
}

/** What a page says, without its markup. */
export function textOf(html: string): string {
  const body = html.replace(/^[^]*<body[^>]*>/, '').replace(/<!--[^]*?-->/g, '');
  return body
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}
