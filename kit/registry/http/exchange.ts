import type { IncomingMessage, ServerResponse } from 'node:http';
import type { InputError } from '../../input/error.js';
import { hash } from '../../input/hash.js';
import { parseJson } from '../../input/json.js';
import { isData, put, valueAt, type Data } from '../../input/values.js';
import { isFresh } from '../../serve/headers.js';
import { megabytes, REGISTRY_LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';

export type Headers = Record<string, string>;

const JSON_TYPE = 'application/json; charset=utf-8';
/** Time for a client that is still sending to read its refusal. */
const LINGER = 2000;

/** One request and its answer. */
export class Exchange {
  readonly path: string;
  readonly search: string;
  /** For the log and the metrics. */
  route = 'other';
  name?: string;
  range?: string;

  constructor(
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
    private readonly publicUrl?: string,
  ) {
    const url = request.url!;
    const mark = url.indexOf('?');
    this.path = mark < 0 ? url : url.slice(0, mark);
    this.search = mark < 0 ? '' : url.slice(mark);
  }

  header(name: string): string {
    return String(this.request.headers[name] ?? '');
  }

  /** The registry's own address, with a slash at the end. */
  get baseUrl(): string {
    if (this.publicUrl) return this.publicUrl;
    const host = this.header('host');
    if (/^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i.test(host)) return `http://${host}/`;
    throw new Refusal(400, 'The Host header is missing or is not a host.');
  }

  /** A key that is repeated gives a list. */
  get query(): Data {
    const query: Data = {};
    for (const [key, value] of new URLSearchParams(this.search)) {
      const before = valueAt(query, [key]);
      if (Array.isArray(before)) before.push(value);
      else if (key !== '__oc_Retry') put(query, key, before === undefined ? value : [before, value]);
    }
    return query;
  }

  body(limit: number): Promise<Buffer> {
    const { request } = this;
    return new Promise((resolve, reject) => {
      const refuse = (): void => reject(new Refusal(413, `The body is over the limit of ${megabytes(limit)}.`));
      if (Number(this.header('content-length')) > limit) return refuse();
      if (/100-continue/i.test(this.header('expect'))) this.response.writeContinue();
      const chunks: Buffer[] = [];
      let size = 0;
      request
        .on('data', (chunk: Buffer) =>
          (size += chunk.length) > limit ? ((chunks.length = 0), refuse()) : chunks.push(chunk),
        )
        .on('end', () => resolve(Buffer.concat(chunks)))
        .on('error', () => reject(new Refusal(400, 'The body was cut short.')));
    });
  }

  /** An empty body counts as `{}`. */
  async json(): Promise<Data> {
    const text = new TextDecoder().decode(await this.body(REGISTRY_LIMITS.body)).trim();
    let cause = 'it must be an object.';
    try {
      // This parser limits the nesting, which could otherwise overflow the stack of whatever hands the value on.
      const { value } = parseJson('', text || '{}');
      if (isData(value)) return value;
    } catch (error) {
      cause = (error as InputError).reason;
    }
    throw new Refusal(400, `The body is not valid JSON: ${cause}`, 'POST_BODY_NOT_VALID');
  }

  send(status: number, body: string | Buffer, headers: Headers): void {
    const { request, response } = this;
    const all: Headers = {
      'access-control-allow-origin': '*',
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
      ...headers,
    };
    if (status === 200 && request.method !== 'POST' && request.method !== 'PUT') {
      all.etag ??= `"${hash(body)}"`;
      if (isFresh(request.headers['if-none-match'], all.etag)) return void response.writeHead(304, all).end();
    }
    if (status !== 204) all['content-length'] = String(Buffer.byteLength(body));
    response.writeHead(status, all).end(body);
    if (!request.complete && status >= 400) setTimeout(() => request.complete || request.destroy(), LINGER).unref();
  }

  sendJson(value: unknown, status = 200, headers?: Headers): void {
    this.send(status, JSON.stringify(value), { 'content-type': JSON_TYPE, ...headers });
  }
}
