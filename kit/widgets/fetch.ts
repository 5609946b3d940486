export interface Backend {
  /** Goes in front of an address that names no host. */
  api?: string;
  /** Is asked first for such an address. */
  mocks?(request: Request): Promise<Response | undefined>;
}

/** Gives each loader a `fetch` that ends with its time. Equal reads that are under way together go out once. */
export function loaderFetch({ api, mocks }: Backend): (signal: () => AbortSignal) => typeof fetch {
  const flights = new Map<string, { reply: Promise<() => Response>; controller: AbortController; waiting: number }>();

  async function send(address: string, init: RequestInit): Promise<Response> {
    if (URL.canParse(address)) return fetch(address, init);
    // Joined as text, so that no address from data can lead to another host.
    const path = `/${address.replace(/^[/\\\s]+/, '')}`;
    const mocked = await mocks?.(new Request(`http://mocks.invalid${path}`, init));
    if (mocked) return mocked;
    if (api) return fetch(api.replace(/\/$/, '') + path, init);
    throw new Error(`nothing answers ${path}. Add a file to mocks/, or set "api" in site.json.`);
  }

  async function buffered(reply: Promise<Response>): Promise<() => Response> {
    const response = await reply;
    const body = response.body && (await response.arrayBuffer());
    return () => new Response(body, response);
  }

  async function ask(
    signal: AbortSignal,
    input: Parameters<typeof fetch>[0],
    init: RequestInit = {},
  ): Promise<Response> {
    const own = { ...init, signal: init.signal ? AbortSignal.any([signal, init.signal]) : signal };
    if (input instanceof Request) return fetch(input, own);
    if (Object.keys(init).some((key) => key !== 'headers')) return send(String(input), own);
    signal.throwIfAborted();
    const key = JSON.stringify([input, [...new Headers(init.headers)]]);
    if (!flights.has(key)) {
      const controller = new AbortController();
      const reply = buffered(send(String(input), { ...init, signal: controller.signal })).finally(() =>
        flights.delete(key),
      );
      flights.set(key, { reply, controller, waiting: 0 });
    }
    const flight = flights.get(key)!;
    flight.waiting++;
    signal.addEventListener('abort', () => --flight.waiting || flight.controller.abort());
    return (await flight.reply)();
  }

  return (signal) => (input, init) => {
    const reply = ask(signal(), input, init);
    // A loader that starts two and fails on the first never looks at the second, which must not end the process.
    reply.catch(() => undefined);
    return reply;
  };
}
