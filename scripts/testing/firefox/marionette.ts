import { Conversation } from '../conversation.js';

type Reply = [type: 1, id: number, error: { message: string } | null, result: { value?: unknown } | null];

/** Firefox's own WebDriver protocol, which needs no driver program and also reaches the browser's services. */
export interface Marionette {
  send(command: string, parameters: object): Promise<unknown>;
  /** Runs the body of an async function with the browser's privileges, in the page or in the window around it. */
  run(where: 'content' | 'chrome', body: string, input?: unknown): Promise<unknown>;
}

export async function marionette(port: number): Promise<Marionette> {
  const conversation = await Conversation.open({ host: '127.0.0.1', port }, (bytes, self) => {
    const start = bytes.indexOf(':') + 1;
    const end = start + parseInt(bytes.toString('latin1', 0, start));
    if (!start || bytes.length < end) return 0;
    const reply = JSON.parse(bytes.toString('utf8', start, end)) as Reply | object;
    if (Array.isArray(reply))
      self.answer((reply as Reply)[1], (reply as Reply)[3]?.value, (reply as Reply)[2]?.message);
    return end;
  });
  const ask = (command: string, parameters: object): Promise<unknown> =>
    conversation.ask((id) => {
      const json = JSON.stringify([0, id, command, parameters]);
      return `${Buffer.byteLength(json)}:${json}`;
    });

  // The context is the session's, so nothing else may run while it is switched.
  let last: Promise<unknown> = Promise.resolve();
  const inTurn = (task: () => Promise<unknown>): Promise<unknown> => (last = last.then(task, task));

  return {
    send: (command, parameters) => inTurn(() => ask(command, parameters)),
    run: (where, body, input = null) =>
      inTurn(async () => {
        await ask('Marionette:SetContext', { value: where });
        try {
          const script = `return (async (input) => {${body}})(arguments[0])`;
          return await ask('WebDriver:ExecuteScript', { script, args: [input], sandbox: 'system' });
        } finally {
          await ask('Marionette:SetContext', { value: 'content' });
        }
      }),
  };
}
