// As much of a D-Bus client as reading an accessibility tree takes: calls whose arguments are strings and integers.
import { Conversation } from '../conversation.js';

/** `method` is the interface and the member, joined by a dot. */
export type Call = <T>(destination: string, path: string, method: string, ...args: (string | number)[]) => Promise<T>;

const ALIGNMENT: Record<string, number> = { y: 1, g: 1, v: 1, n: 2, q: 2, d: 8, x: 8, t: 8, '(': 8, '{': 8 };
const FIELD = { path: 1, interface: 2, member: 3, replyTo: 5, destination: 6, signature: 8 };
const [CALL, ERROR] = [1, 3];

const aligned = (offset: number, size: number): number => Math.ceil(offset / size) * size;

/** Cuts a signature into its whole types. */
function typesIn(signature: string): string[] {
  const types = [''];
  let depth = 0;
  for (const letter of signature) {
    types[types.length - 1] += letter;
    depth += Number('({'.includes(letter)) - Number(')}'.includes(letter));
    if (!depth && letter !== 'a') types.push('');
  }
  return types.slice(0, -1);
}

function decode(bytes: Buffer, signature: string): unknown[] {
  let at = 0;
  const take = (size: number): number => (at += size) - size;
  const text = (length: number): string => bytes.toString('utf8', take(length + 1), at - 1);
  const read = (type: string): unknown => {
    const kind = type[0]!;
    const size = ALIGNMENT[kind] ?? 4;
    at = aligned(at, size);
    if ('({'.includes(kind)) return typesIn(type.slice(1, -1)).map(read);
    if ('so'.includes(kind)) return text(read('u') as number);
    if (kind === 'g') return text(read('y') as number);
    if (kind === 'v') return read(read('g') as string);
    if (kind === 'd') return bytes.readDoubleLE(take(size));
    if (kind !== 'a') return bytes.readUIntLE(take(size), Math.min(size, 6));
    const [length, items] = [read('u') as number, [] as unknown[]];
    at = aligned(at, ALIGNMENT[type[1]!] ?? 4);
    for (const end = at + length; at < end;) items.push(read(type.slice(1)));
    return items;
  };
  return typesIn(signature).map(read);
}

function encodeCall(
  serial: number,
  destination: string,
  path: string,
  method: string,
  args: (string | number)[],
): Buffer {
  const bytes = Buffer.alloc(4096);
  let at = 16;
  const put = (text: string, lengthSize: number): void => {
    at = bytes.writeUIntLE(Buffer.byteLength(text), aligned(at, lengthSize), lengthSize);
    at += bytes.write(text, at) + 1;
  };
  const dot = method.lastIndexOf('.');
  for (const [code, type, value] of [
    [FIELD.path, 'o', path],
    [FIELD.interface, 's', method.slice(0, dot)],
    [FIELD.member, 's', method.slice(dot + 1)],
    [FIELD.destination, 's', destination],
    [FIELD.signature, 'g', args.map((one) => (typeof one === 'string' ? 's' : 'i')).join('')],
  ] as const) {
    at = bytes.writeUInt8(code, aligned(at, 8));
    put(type, 1);
    put(value, type === 'g' ? 1 : 4);
  }
  bytes.writeUInt32LE(at - 16, 12);
  const bodyStart = (at = aligned(at, 8));
  for (const one of args) {
    if (typeof one === 'string') put(one, 4);
    else at = bytes.writeInt32LE(one, aligned(at, 4));
  }
  bytes.set(['l'.charCodeAt(0), CALL, 0, 1]);
  bytes.writeUInt32LE(at - bodyStart, 4);
  bytes.writeUInt32LE(serial, 8);
  return bytes.subarray(0, at);
}

function receive(bytes: Buffer, conversation: Conversation): number {
  // The answer to the greeting is a line of text.
  if (bytes.toString('latin1', 0, 1) !== 'l') return bytes.indexOf('\n') + 1;
  if (bytes.length < 16) return 0;
  const bodyStart = aligned(16 + bytes.readUInt32LE(12), 8);
  const end = bodyStart + bytes.readUInt32LE(4);
  if (bytes.length < end) return 0;
  const fields = new Map(decode(bytes, 'uuua(yv)')[3] as [number, unknown][]);
  if (!fields.has(FIELD.replyTo)) return end;
  const [result] = decode(bytes.subarray(bodyStart), (fields.get(FIELD.signature) as string | undefined) ?? '');
  conversation.answer(fields.get(FIELD.replyTo) as number, result, bytes[1] === ERROR ? String(result) : undefined);
  return end;
}

export async function openBus(socket: string): Promise<Call> {
  const conversation = await Conversation.open({ path: socket }, receive);
  conversation.socket.write(`\0AUTH EXTERNAL ${Buffer.from(String(process.getuid!())).toString('hex')}\r\nBEGIN\r\n`);
  const call: Call = (destination, path, method, ...args) =>
    conversation.ask((serial) => encodeCall(serial, destination, path, method, args));
  await call('org.freedesktop.DBus', '/', 'org.freedesktop.DBus.Hello');
  return call;
}
