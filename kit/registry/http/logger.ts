export const LEVELS = ['info', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

/** Bytes that may wait for a slow reader. Beyond that, lines are dropped, so that a log cannot fill the memory. */
const BACKLOG = 8 * 2 ** 20;

/** One JSON object for each line, on standard output. Lines of one turn go out together. */
export class Logger {
  #lines = '';

  constructor(private readonly least: Level) {}

  write(level: Level, event: string, fields: object): void {
    if (LEVELS.indexOf(level) < LEVELS.indexOf(this.least) && event !== 'listening') return;
    if (!this.#lines) setImmediate(() => this.flush());
    this.#lines += `${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields })}\n`;
  }

  flush(): void {
    if (this.#lines && process.stdout.writable && process.stdout.writableLength < BACKLOG)
      process.stdout.write(this.#lines);
    this.#lines = '';
  }
}
