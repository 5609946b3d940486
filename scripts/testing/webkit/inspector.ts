// The Web Inspector's protocol, over WebKitGTK's remote socket. A frame there is a size, a flag, a name and a GVariant.
import { setTimeout } from 'node:timers/promises';
import { Conversation } from '../conversation.js';

export type Inspect = (method: string, params?: object) => Promise<unknown>;

interface Message {
  id?: number;
  method?: string;
  params?: { message: string; newTargetId: string; targetInfo: { targetId: string; isProvisional?: boolean } };
  result?: unknown;
  error?: { message: string };
}

const LITTLE_ENDIAN = 1;
/** Two 64-bit numbers: the connection and the target. */
const ADDRESS_SIZE = 16;

function frame(name: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat([`${name}\0`, ...parts].map((part) => Buffer.from(part)));
  const head = Buffer.alloc(5, LITTLE_ENDIAN);
  head.writeUInt32BE(body.length);
  return Buffer.concat([head, body]);
}

/** Call it before WebDriver connects, which from then on is the only one to be told of pages. */
export async function inspector(port: number): Promise<Inspect> {
  let address: Buffer | undefined;
  let page: string | undefined;

  function hear({ id, method, params, result, error }: Message, conversation: Conversation): void {
    if (method === 'Target.dispatchMessageFromTarget') hear(JSON.parse(params!.message) as Message, conversation);
    else if (method === 'Target.didCommitProvisionalTarget') page = params!.newTargetId;
    else if (method === 'Target.targetCreated' && !params!.targetInfo.isProvisional) page = params!.targetInfo.targetId;
    // An envelope has the negative of its message's number, and matters only if it fails.
    else if (id && (id > 0 || error)) conversation.answer(Math.abs(id), result, error?.message);
  }

  const conversation = await Conversation.open({ host: '127.0.0.1', port }, (bytes, self) => {
    if (bytes.length < 5 || bytes.length < 5 + bytes.readUInt32BE()) return 0;
    const [nameEnd, end] = [bytes.indexOf(0, 5), 5 + bytes.readUInt32BE()];
    const [name, body] = [bytes.toString('utf8', 5, nameEnd), bytes.subarray(nameEnd + 1, end)];
    if (name === 'SendMessageToFrontend')
      hear(JSON.parse(body.toString('utf8', ADDRESS_SIZE, body.length - 1)) as Message, self);
    // The first target's type follows its number.
    if (name === 'SetTargetList' && body.indexOf('WebPage\0') === ADDRESS_SIZE)
      address ??= Buffer.from(body.subarray(0, ADDRESS_SIZE));
    return end;
  });

  async function until(condition: () => unknown): Promise<void> {
    for (const deadline = Date.now() + 60_000; !condition(); await setTimeout(10))
      if (Date.now() > deadline || conversation.socket.destroyed) throw new Error('The inspector finds no page.');
  }

  conversation.socket.write(frame('SetupInspectorClient', '\0'));
  await until(() => address);

  let isAttached = false;
  return async (method, params) => {
    // Not sooner, since a page that has loaded nothing has no process to attach to.
    if (!isAttached) conversation.socket.write(frame('Setup', address!));
    isAttached = true;
    await until(() => page);
    return conversation.ask((id) => {
      const inside = { targetId: page, message: JSON.stringify({ id, method, params }) };
      const envelope = { id: -id, method: 'Target.sendMessageToTarget', params: inside };
      return frame('SendMessageToBackend', address!, `${JSON.stringify(envelope)}\0`);
    });
  };
}
