import { once } from 'node:events';
import { connect, type NetConnectOpts, type Socket } from 'node:net';

/** A socket that carries numbered questions, whose answers may come in any order. */
export class Conversation {
  readonly #waiting = new Map<number, { resolve(answer: never): void; reject(error: Error): void }>();
  #count: number = 0;

  private constructor(readonly socket: Socket) {}

  /** `read` handles the first message in the bytes and gives its length, or 0 while it is incomplete. */
  static async open(
    address: NetConnectOpts,
    read: (bytes: Buffer, conversation: Conversation) => number,
  ): Promise<Conversation> {
    const socket = connect(address).setNoDelay();
    await once(socket, 'connect');
    const conversation = new Conversation(socket);
    let unread = Buffer.alloc(0);
    socket.on('data', (chunk: Buffer) => {
      unread = Buffer.concat([unread, chunk]);
      for (let length; unread.length && (length = read(unread, conversation));) unread = unread.subarray(length);
    });
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      for (const id of conversation.#waiting.keys()) conversation.answer(id, undefined, 'The browser has gone.');
    });
    return conversation;
  }

  ask<T>(write: (id: number) => Buffer | string): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.socket.destroyed) throw new Error('The browser has gone.');
      this.#waiting.set(++this.#count, { resolve, reject });
      this.socket.write(write(this.#count));
    });
  }

  answer(id: number, result: unknown, problem?: string): void {
    if (problem === undefined) this.#waiting.get(id)?.resolve(result as never);
    else this.#waiting.get(id)?.reject(new Error(problem));
    this.#waiting.delete(id);
  }
}
