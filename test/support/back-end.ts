import { executeServerCommand } from '@web/test-runner-commands';

export interface Received {
  method: string;
  /** Without the server's own prefix. */
  path: string;
  query: Record<string, string | string[]>;
  headers: Record<string, string>;
  text: string;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  /** Sent as JSON. */
  body?: unknown;
  /** Sent as it is. */
  text?: string;
  /** Breaks the connection. */
  drop?: boolean;
}

export interface BackEnd {
  url: string;
  requests: Received[];
}

/** A real HTTP endpoint on the test server, whose replies `answer` decides. Return a promise to hold one back. */
export function backEnd(answer: (request: Received) => Reply | Promise<Reply>): BackEnd {
  const server = crypto.randomUUID().replaceAll('-', '');
  const requests: Received[] = [];
  const reply = async (request: Received & { id: number }): Promise<void> => {
    requests.push(request);
    await executeServerCommand('reply', { server, id: request.id, reply: await answer(request) });
  };
  void (async () => {
    for (;;) (await executeServerCommand<(Received & { id: number })[], object>('receive', { server })).forEach(reply);
  })();
  return { url: `/back-end/${server}`, requests };
}

/** A promise that the test settles when it likes. */
export function gate<T = void>(): Promise<T> & { open(value: T): void } {
  let open!: (value: T) => void;
  return Object.assign(new Promise<T>((resolve) => (open = resolve)), { open });
}
