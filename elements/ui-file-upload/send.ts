import { isOwn, resolve } from '../../src/data/address.js';
import { RequestError } from '../../src/data/failure.js';
import { settings } from '../../src/data/settings.js';

interface Sending {
  signal: AbortSignal;
  onProgress(share: number): void;
}

interface Reply {
  status: number;
  text: string;
  location: string | null;
}

/** Posts one file as the part `file`, and gives the reply: its JSON or text, else its `Location`, else the file's name. */
export async function send(address: string, file: File, sending: Sending): Promise<unknown> {
  const name = `POST ${address}`;
  const body = new FormData();
  body.append('file', file);
  let reply: Reply;
  try {
    const usual = settings.headers;
    const headers = new Headers(isOwn(address) ? await (typeof usual === 'function' ? usual() : usual) : {});
    // The browser's own names the boundary between the parts.
    headers.delete('content-type');
    if (!headers.has('accept')) headers.set('accept', 'application/json');
    sending.signal.throwIfAborted();
    // Only XMLHttpRequest tells of progress, but it can neither be stood in for nor leave cookies out.
    const post = settings.fetch || settings.credentials === 'omit' ? postByFetch : postWithProgress;
    reply = await post(resolve(address), headers, body, sending);
  } catch (error) {
    throw new RequestError('network', `${name}: no reply (${String(error)}).`);
  }
  const { status, text, location } = reply;
  const answer = parse(text);
  if (status < 200 || status > 299)
    throw new RequestError('status', `${name}: the server answered ${status}.`, status, answer);
  // Such as the sign-in page that an expired session leads to.
  if (/^\s*</.test(text)) throw new RequestError('format', `${name}: the reply is markup, not JSON or text.`, status);
  return answer ?? location ?? file.name;
}

function parse(text: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    // An id of many digits would lose some as a number.
    return typeof data === 'number' ? text.trim() : data;
  } catch {
    return text.trim() || null;
  }
}

async function postByFetch(url: URL, headers: Headers, body: FormData, { signal }: Sending): Promise<Reply> {
  const { credentials } = settings;
  const init: RequestInit = { method: 'POST', headers, body, signal, credentials, redirect: 'error' };
  const reply = await (settings.fetch ?? fetch)(url, init);
  return { status: reply.status, text: await reply.text(), location: reply.headers.get('location') };
}

function postWithProgress(url: URL, headers: Headers, body: FormData, { signal, onProgress }: Sending): Promise<Reply> {
  return new Promise((done, fail) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.withCredentials = settings.credentials === 'include';
    headers.forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    request.onload = () => {
      // Asking for a header that another origin does not expose would log an error.
      const location = /^location: (.+)/im.exec(request.getAllResponseHeaders())?.[1] ?? null;
      done({ status: request.status, text: request.responseText, location });
    };
    request.onerror = request.onabort = ({ type }) => fail(new Error(type));
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}
