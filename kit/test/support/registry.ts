import assert from 'node:assert/strict';
import { packWidget } from '../../dist/publish/publish.js';
import { pack } from '../../dist/registry/archive.js';
import { startServer, type Running } from './command.js';
import { element, makeFolder, type Files } from './site.js';

export const TOKEN = 'correct-horse-battery';
export const AUTHORISED = { authorization: `Bearer ${TOKEN}` };

type Packed = Awaited<ReturnType<typeof packWidget>>;

export interface Registry extends Running {
  url: string;
  /** The status and the JSON of an answer. */
  ask(path: string, init?: RequestInit): Promise<{ status: number; body: Record<string, never> }>;
  put(packed: Packed): ReturnType<Registry['ask']>;
  /** Publishes each, which must succeed. */
  add(...all: Packed[]): Promise<void>;
}

export async function startRegistry(
  storage: string = makeFolder(),
  more: string[] = [],
  env: Record<string, string | undefined> = {},
): Promise<Registry> {
  const server = await startServer(makeFolder(), ['registry', '--storage', storage, ...more], {
    WIDGETS_TOKEN: TOKEN,
    WIDGETS_TOKENS: undefined,
    ...env,
  });
  const ask: Registry['ask'] = async (path, init) => {
    const response = await fetch(server.url + path, init);
    return { status: response.status, body: (await response.json()) as Record<string, never> };
  };
  const put: Registry['put'] = ({ manifest, archive }) =>
    ask(`/${manifest.name}/${manifest.version}`, { method: 'PUT', body: archive as BodyInit, headers: AUTHORISED });
  const add: Registry['add'] = async (...all) => {
    for (const packed of all) {
      const { status, body } = await put(packed);
      assert.equal(status, 200, body.error);
    }
  };
  return { ...server, ask, put, add };
}

/** A widget's files. `more` has paths inside its folder. */
export function widget(name: string, body: string, json: object = {}, more: Files = {}): Files {
  const own = Object.entries({ 'widget.json': { version: '1.0.0', ...json }, ...more });
  return {
    ...element(name, body),
    ...Object.fromEntries(own.map(([path, content]) => [`elements/${name}/${path}`, content])),
  };
}

export function packed(name: string, files: Files): Promise<Packed> {
  return packWidget(`${makeFolder(files)}/elements/${name}`, { warn: assert.fail });
}

/** The same code under another version or name, which is much quicker than bundling again. */
export async function repacked(
  original: Packed,
  changes: Partial<Packed['manifest']>,
  more: Record<string, Buffer> = {},
): Promise<Packed> {
  const manifest = { ...original.manifest, ...changes };
  const files = new Map([...original.files, ...Object.entries(more)]).set(
    'manifest.json',
    Buffer.from(JSON.stringify(manifest)),
  );
  return { manifest, files, archive: await pack(files) };
}

export const GREETS = `@property() name = ''; render() { return html\`<p>\${t('Hello')}, \${this.name}</p>\`; }`;
