export type Send = <T>(path: string, body: object) => Promise<T>;

/** Opens a session, and gives the way to send its commands. */
export async function webDriver(port: number): Promise<Send> {
  const post: Send = async <T>(path: string, body: object) => {
    const reply = await fetch(`http://127.0.0.1:${port}/${path}`, { method: 'POST', body: JSON.stringify(body) });
    const { value } = (await reply.json()) as { value: T };
    if (!reply.ok) throw new Error(`WebDriver, ${path}: ${JSON.stringify(value)}`);
    return value;
  };
  const { sessionId } = await post<{ sessionId: string }>('session', { capabilities: {} });
  // The driver takes one command at a time.
  let last: Promise<unknown> = Promise.resolve();
  return <T>(path: string, body: object) => {
    const task = (): Promise<T> => post(`session/${sessionId}/${path}`, body);
    return (last = last.then(task, task));
  };
}
