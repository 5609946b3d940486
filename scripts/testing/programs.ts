import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** The first of some commands on the PATH, or of some absolute paths, that exists. */
export function installed(names: string[], remedy: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = names.flatMap((name) => (name.includes('/') ? name : folders.map((folder) => join(folder, name))));
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error(`${names[0]} was not found. ${remedy}`);
  return found;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A browser and what it needs beside it. They have a home folder of their own, and end when this process does. */
export class Programs {
  readonly #running: ChildProcess[] = [];
  #home?: string;
  #output: string = '';

  get home(): string {
    if (!this.#home) {
      this.#home = mkdtempSync(join(tmpdir(), 'widgets-browser-'));
      process.once('exit', () => this.#end());
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
    }
    return this.#home;
  }

  start(command: string, args: string[], env: NodeJS.ProcessEnv = {}): ChildProcess {
    const { PATH, TZ } = process.env;
    // In a group of its own, so that its children end with it.
    const child = spawn(command, args, { detached: true, env: { PATH, TZ, HOME: this.home, LANG: 'C.UTF-8', ...env } });
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text: Buffer) => (this.#output = (this.#output + String(text)).slice(-2000)));
    this.#running.push(child);
    return child;
  }

  /** Tries until something that was started answers. */
  async whenReady<T>(attempt: () => T | Promise<T>): Promise<T> {
    for (const deadline = Date.now() + 60_000; ; await setTimeout(50)) {
      try {
        return await attempt();
      } catch (cause) {
        const ended = this.#running.find((child) => child.exitCode !== null || child.signalCode);
        const problem = ended ? `${ended.spawnfile} ended` : `The browser did not start (${String(cause)})`;
        if (ended || Date.now() > deadline) throw new Error(`${problem}:\n${this.#output}`, { cause });
      }
    }
  }

  async stop(): Promise<void> {
    const alive = this.#running.filter((child) => child.exitCode === null && !child.signalCode);
    this.#end();
    await Promise.all(alive.map((child) => once(child, 'exit')));
  }

  #end(): void {
    for (const { pid, spawnfile } of this.#running.splice(0).reverse()) {
      try {
        // The X server must take its socket away. The rest keep nothing outside the home folder.
        process.kill(-pid!, spawnfile.endsWith('Xvfb') ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has ended already.
      }
    }
    if (this.#home) rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }
}
