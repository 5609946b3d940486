import { settings } from '../data/settings.js';
import { isRecord } from '../store/changes.js';
import type { Data } from '../store/json.js';
import { FlowError, type FlowDefinition } from './definition.js';
import { merge } from './merge.js';

/** A flow's own files are no part of the back end, so they get neither its base address nor its headers. */
export async function readFile(url: string): Promise<string> {
  const reply = await (settings.fetch ?? fetch)(new URL(url), { method: 'GET', signal: AbortSignal.timeout(30_000) });
  if (!reply.ok) throw new Error(`the server answered ${reply.status}`);
  const bytes = new Uint8Array(await reply.arrayBuffer());
  // Some editors save UTF-16. The decoder drops a byte-order mark.
  const marked = { 0xff: 'utf-16le', 0xfe: 'utf-16be', 0xef: 'utf-8' }[bytes[0] as 0xff];
  const declared = /charset="?([\w-]+)/i.exec(reply.headers.get('content-type') ?? '')?.[1];
  // Servers declare a charset without looking, so bytes that are valid UTF-8 are taken as that.
  for (const encoding of [marked ?? 'utf-8', declared ?? 'utf-8']) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  throw new Error('it is not in UTF-8; save it as that');
}

export function parseFlow(text: string, file: string): Data {
  try {
    if (/^\s*</.test(text)) throw new Error('it is an HTML page');
    const flow: unknown = JSON.parse(text.trim());
    if (isRecord(flow)) return flow;
    throw new Error('it must be an object');
  } catch (error) {
    throw new FlowError(file, [`this is not a flow in JSON: ${(error as Error).message}.`]);
  }
}

/** Addresses are relative to the file that has them, so they are settled before files are merged. */
function located(flow: Data, base: string | undefined): Data {
  const whole = (url: unknown): unknown =>
    typeof url === 'string' && URL.canParse(url, base) ? new URL(url, base).href : url;
  const copy = JSON.parse(JSON.stringify(flow)) as Data;
  if (Array.isArray(copy.styles)) copy.styles = copy.styles.map(whole);
  if (copy.extends) copy.extends = whole(copy.extends);
  for (const state of Object.values(isRecord(copy.states) ? copy.states : {})) {
    if (isRecord(state) && state.template) state.template = whole(state.template);
  }
  return copy;
}

/** Reads a flow and those that it extends, as one. Mistakes in merging go into `problems`. */
export async function readFlow(
  source: string | object,
  problems: string[],
  page: string | undefined = globalThis.document?.baseURI,
  trail: string[] = [],
): Promise<FlowDefinition> {
  const url = typeof source === 'string' ? new URL(source, page).href : undefined;
  if (url && trail.includes(url))
    throw new FlowError(url, [`extends: these extend each other: ${[...trail, url].join(' → ')}.`]);
  const text =
    url &&
    (await readFile(url).catch((error: Error) =>
      Promise.reject(new FlowError(url, [`it could not be loaded: ${error.message}.`])),
    ));
  const { extends: parent, ...own } = located(url ? parseFlow(text!, url) : (source as Data), url ?? page);
  if (parent && typeof parent !== 'string') problems.push('extends: it must be the address of a flow.');
  const base =
    typeof parent === 'string' && parent
      ? await readFlow(parent, problems, page, [...trail, ...(url ? [url] : [])])
      : {};
  return merge(base, own, '', problems) as FlowDefinition;
}
