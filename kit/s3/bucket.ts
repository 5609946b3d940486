import { AwsClient } from 'aws4fetch';
import { Parser } from 'htmlparser2';
import { encodePath } from '../site/routes.js';

/** The store refused, or could not be reached. */
export class BucketError extends Error {
  override name = 'BucketError';
}

const TIMEOUT = 60_000;
const ATTEMPTS = 4;

/** The text of each leaf in some XML, by its path under the root, in order. */
function leavesOf(xml: string): [path: string, text: string][] {
  const leaves: [string, string][] = [];
  const open: string[] = [];
  let text = '';
  new Parser(
    {
      onopentag: (name) => void (open.push(name), (text = '')),
      ontext: (part) => (text += part),
      onclosetag: () => void (leaves.push([open.slice(1).join('/'), text]), open.pop(), (text = '')),
    },
    { xmlMode: true },
  ).end(xml);
  return leaves;
}

/**
 * A prefix in an S3-compatible bucket. Credentials come from the environment's variables and nowhere else: no profile is
 * read, and no metadata service is asked.
 */
export class Bucket {
  readonly #client: AwsClient;
  readonly #root: string;
  readonly #prefix: string;

  constructor(
    readonly address: string,
    env: NodeJS.ProcessEnv = process.env,
  ) {
    const [, name, path = ''] = /^s3:\/\/([a-z\d][a-z\d._-]*)(?:\/(.*))?$/i.exec(address) ?? [];
    const segments = path.split('/').filter(Boolean);
    if (!name || segments.some((segment) => /^\.+$/.test(segment)))
      throw new BucketError(`${address} is not of the form s3://bucket/prefix.`);
    const {
      AWS_ACCESS_KEY_ID: accessKeyId,
      AWS_SECRET_ACCESS_KEY: secretAccessKey,
      AWS_SESSION_TOKEN: sessionToken,
    } = env;
    if (!accessKeyId || !secretAccessKey)
      throw new BucketError(`${address}: set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`);
    const endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL;
    const region = env.AWS_REGION || env.AWS_DEFAULT_REGION;
    if (endpoint ? !/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint) : !/^[a-z\d-]+$/.test(region ?? '')) {
      throw new BucketError(
        `${address}: set AWS_REGION for Amazon's S3, or AWS_ENDPOINT_URL to the address of another store.`,
      );
    }
    // A name with a dot does not fit the certificate of Amazon's own hosts.
    const amazon = name.includes('.')
      ? `https://s3.${region}.amazonaws.com/${name}`
      : `https://${name}.s3.${region}.amazonaws.com`;
    this.#root = endpoint ? `${endpoint.replace(/\/+$/, '')}/${name}` : amazon;
    this.#prefix = segments.map((segment) => `${segment}/`).join('');
    this.#client = new AwsClient({
      accessKeyId,
      secretAccessKey,
      sessionToken,
      region: region || 'us-east-1',
      service: 's3',
    });
  }

  /** Gives a reply that is a success or has one of the `expected` statuses. It tries again after a passing fault. */
  async #send(url: string, init: RequestInit, expected: number[] = []): Promise<{ response: Response; body: Buffer }> {
    for (let attempt = 1; ; attempt++) {
      let cause: string;
      try {
        const request = await this.#client.sign(url, init);
        const response = await fetch(request, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT) });
        const body = Buffer.from(await response.arrayBuffer());
        const { Code, Message } = response.ok
          ? {}
          : (Object.fromEntries(leavesOf(body.toString())) as Record<string, string>);
        if (response.ok || (expected.includes(response.status) && Code !== 'NoSuchBucket')) return { response, body };
        cause = `the store answered ${[response.status, Code].filter(Boolean).join(' ')}${Message ? `: ${Message}` : '.'}`;
        // A 409 is two conditional writes that met.
        if (response.status < 500 && ![409, 429].includes(response.status)) attempt = ATTEMPTS;
      } catch (error) {
        const { message, cause: inner } = error as Error & { cause?: Error };
        cause = `${new URL(url).host} cannot be reached: ${inner?.message || message}`;
      }
      if (attempt === ATTEMPTS) throw new BucketError(`${this.address}: ${cause}`);
      await new Promise((resolve) => setTimeout(resolve, 50 * 2 ** attempt * (1 + Math.random())));
    }
  }

  #urlOf(key: string): string {
    return `${this.#root}/${encodePath(this.#prefix + key)}`;
  }

  async get(key: string): Promise<{ body: Buffer } | undefined> {
    const { response, body } = await this.#send(this.#urlOf(key), {}, [404]);
    return response.ok ? { body } : undefined;
  }

  /** Gives false if a condition among the headers, such as `If-None-Match`, did not hold. */
  async put(key: string, body: Uint8Array, headers: Record<string, string> = {}): Promise<boolean> {
    return (await this.#send(this.#urlOf(key), { method: 'PUT', body: body as BodyInit, headers }, [412])).response.ok;
  }

  async delete(key: string): Promise<void> {
    await this.#send(this.#urlOf(key), { method: 'DELETE' }, [404]);
  }

  /** The keys that begin with `start`, in order, through every page of the listing. */
  async *list(start: string): AsyncGenerator<{ key: string; etag: string }> {
    for (let token: string | undefined = ''; token !== undefined;) {
      const query = Object.entries({
        'list-type': '2',
        prefix: this.#prefix + start,
        ...(token && { 'continuation-token': token }),
      });
      const { body } = await this.#send(
        `${this.#root}?${query.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&')}`,
        {},
      );
      let entry = { key: '', etag: '' };
      token = undefined;
      for (const [path, text] of leavesOf(body.toString())) {
        if (path === 'Contents/Key') entry.key = text.slice(this.#prefix.length);
        else if (path === 'Contents/ETag') entry.etag = text.replaceAll('"', '');
        else if (path === 'NextContinuationToken') token = text || undefined;
        else if (path === 'Contents') {
          yield entry;
          entry = { key: '', etag: '' };
        }
      }
    }
  }
}
