import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { placeOfError } from '../compile/stack.js';
import { InputError, messageOf, where, type Place } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { markedEncoding } from '../input/text.js';
import type { Markup } from '../templates/markup.js';
import { OWN_FILES } from './addresses.js';
import { markup } from './markup.js';

const LINES_AROUND = 3;
const LINE_LENGTH = 240;

/** Lenient, since the error may be that the file is not valid text. */
function linesOf(root: string, file: string): string[] {
  if (file.split(/[/\\]/).some((name) => name.startsWith('.'))) return [];
  try {
    const path = join(root, file);
    if (statSync(path).size > LIMITS.data) return [];
    const bytes = readFileSync(path);
    return new TextDecoder(markedEncoding(bytes))
      .decode(bytes)
      .replace(/\r?\n$/, '')
      .split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

function excerpt(root: string, { file, line, column = 1 }: Place): Markup | undefined {
  if (!line) return undefined;
  const first = Math.max(1, line - LINES_AROUND);
  const rows = linesOf(root, file)
    .slice(first - 1, line + LINES_AROUND)
    .map((whole, index) => {
      const number = markup`<span class="number">${first + index}</span>`;
      const start = first + index === line && column > LINE_LENGTH ? column - LINE_LENGTH / 2 : 0;
      const text = (start ? '…' : '') + whole.slice(start, start + LINE_LENGTH);
      return first + index === line
        ? markup`<mark>${number} ${text}\n</mark>`
        : markup`<span>${number} ${text}\n</span>`;
    });
  return rows.length ? markup`<pre tabindex="0"><code>${rows}</code></pre>` : undefined;
}

/** One error: where it is, why, and the lines around it. */
export function errorReport(root: string, error: unknown): Markup {
  const place = error instanceof InputError ? error.place : placeOfError(error);
  const reason = error instanceof InputError ? error.reason : messageOf(error);
  // With no place in the site the fault is the kit's, and only the stack can help.
  const detail = place ? excerpt(root, place) : markup`<pre tabindex="0">${(error as Error | undefined)?.stack}</pre>`;
  return markup`<div class="report">${place && markup`<p class="place">${where(place)}</p>`}<p class="reason">${reason}</p>${detail}</div>`;
}

/** Shows each failure at the line of the widget's own code, and once however many instances share it. */
export function failurePanel(root: string, failures: InputError[]): Markup | undefined {
  const causeOf = (failure: InputError): InputError => (failure.cause instanceof InputError ? failure.cause : failure);
  const distinct = new Map(failures.map((failure) => [causeOf(failure).message, failure]));
  if (!distinct.size) return undefined;
  const reports = [...distinct.values()].map(
    (failure) => markup`${errorReport(root, causeOf(failure))}<p class="origin">${failure.message}</p>`,
  );
  return markup`<section class="failures" aria-label="Widgets that failed"><details open>
<summary>${failures.length === 1 ? 'A widget' : `${failures.length} widgets`} failed</summary>${reports}</details></section>`;
}

/** A whole document that needs nothing of the site, which may not even compile. */
export function errorPage(root: string, error: unknown): string {
  const title = error instanceof InputError ? `Error in ${where(error.place)}` : 'Error';
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="stylesheet" href="${OWN_FILES}error.css">
</head>
<body>
<main>
<h1>This page could not be rendered</h1>
${errorReport(root, error)}
<p class="origin">It reloads when you save.</p>
</main>
</body>
</html>
`.valueOf();
}
