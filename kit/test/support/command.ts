import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/widgets.js', import.meta.url));

export interface Running {
  child: ChildProcess;
  /** All that it has printed, on both streams. */
  output(): string;
  /** Waits until it has printed something, and fails if it ends first. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
  ended: Promise<{ code: number | null; output: string }>;
  stop(signal?: NodeJS.Signals): Promise<{ code: number | null; output: string }>;
}

const children = new Set<ChildProcess>();
// A test that fails halfway must not leave a server that keeps the run alive.
after(() => children.forEach((child) => child.kill('SIGKILL')));

export function launch(
  command: string,
  args: string[],
  cwd: string,
  env: Record<string, string | undefined> = {},
): Running {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  children.add(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  let hasEnded = false;
  const ended = once(child, 'close').then(([code]) => ((hasEnded = true), { code: code as number | null, output }));
  const printed = (pattern: RegExp): Promise<RegExpExecArray> =>
    until(() => {
      const found = pattern.exec(output);
      if (!found && hasEnded) throw new Error(`It ended without printing ${pattern}:\n${output}`);
      return found;
    });
  return { child, output: () => output, printed, ended, stop: (signal) => (child.kill(signal), ended) };
}

/** Starts the real `widgets` command. */
export function start(cwd: string, args: string[], env?: Record<string, string | undefined>): Running {
  return launch(process.execPath, [BIN, ...args], cwd, env);
}

export function widgets(cwd: string, ...args: string[]): Running['ended'] {
  return start(cwd, args).ended;
}

/** Starts a command that listens, on a free port, and gives its address with no slash at the end. */
export async function startServer(
  cwd: string,
  args: string[],
  env?: Record<string, string | undefined>,
): Promise<Running & { url: string }> {
  const running = start(cwd, [...args, ...(args.includes('--port') ? [] : ['--port', '0'])], env);
  const [url] = await running.printed(/http:\/\/127\.0\.0\.1:\d+/);
  return { ...running, url };
}

/** Asks until the answer is truthy. */
export async function until<T>(ask: () => T | Promise<T>, seconds = 90): Promise<NonNullable<T>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline;) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Still not so after ${seconds} seconds: ${String(ask)}`);
}
