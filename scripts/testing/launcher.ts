import type { BrowserLauncher } from '@web/test-runner';
import { keyboard, mouse, type Perform } from './input.js';
import { Programs } from './programs.js';

export type Commands = Record<string, (payload: never) => Promise<unknown>>;

export interface Viewport {
  width: number;
  height: number;
}

/** A running browser with one page. */
export interface Driver {
  visit(url: string): Promise<unknown>;
  perform: Perform;
  resize(viewport: Viewport): Promise<unknown>;
  /** Its own way of doing each of `chromiumCommands` that it can. */
  commands: Commands;
}

/** Runs test files one after another in a browser that takes WebDriver's input. */
export class Launcher implements BrowserLauncher {
  /** The runner's own key, mouse and viewport commands then go through `getPage`. */
  readonly type: string = 'puppeteer';
  readonly #programs: Programs = new Programs();
  readonly #urls = new Map<string, string>();
  #starting?: Promise<Driver>;
  #driver?: Driver;

  constructor(
    readonly name: string,
    private readonly start: (programs: Programs) => Promise<Driver>,
  ) {}

  get commands(): Commands {
    return this.#driver!.commands;
  }

  getPage(): object {
    const { perform, resize } = this.#driver!;
    return { keyboard: keyboard(perform), mouse: mouse(perform), setViewport: resize };
  }

  async startSession(id: string, url: string): Promise<void> {
    this.#urls.set(id, url);
    this.#driver = await (this.#starting ??= this.start(this.#programs));
    await this.#driver.resize({ width: 800, height: 600 });
    await this.#driver.visit(url);
  }

  async stopSession(id: string): Promise<object> {
    try {
      await this.#driver?.visit('about:blank');
    } finally {
      this.#urls.delete(id);
    }
    return {};
  }

  isActive(id: string): boolean {
    return this.#urls.has(id);
  }

  getBrowserUrl(id: string): string | undefined {
    return this.#urls.get(id);
  }

  startDebugSession(_: string, url: string): Promise<void> {
    return Promise.reject(new Error(`${this.name} has no window here. Open ${url} in your own.`));
  }

  stop(): Promise<void> {
    return this.#programs.stop();
  }
}
