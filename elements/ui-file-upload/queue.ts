import type { ReactiveController, ReactiveElement } from 'lit';
import { toFailure } from '../../src/data/failure.js';
import { isUploaded, type Attachment } from './attachment.js';
import { send } from './send.js';

/** Leaves some of a browser's six connections to the rest of the page. */
const AT_ONCE = 3;

type Host = ReactiveElement & { action: string; rows: Attachment[] };

/** Keeps the requests in step with the host's rows: it sends those that wait, and stops those that have gone. */
export class Queue implements ReactiveController {
  readonly #running = new Set<Attachment>();

  constructor(
    private readonly host: Host,
    private readonly onEnd: (row: Attachment) => void,
  ) {
    host.addController(this);
  }

  /** The rows that are being sent, or wait to be. */
  get unfinished(): Attachment[] {
    return this.host.action ? this.host.rows.filter((row) => !isUploaded(row) && !row.failure) : [];
  }

  get failed(): Attachment[] {
    return this.host.action ? this.host.rows.filter((row) => row.failure) : [];
  }

  hostUpdated(): void {
    // Later, so that a listener of `input` can still turn a file away, and so that a move interrupts nothing.
    if (this.host.action || this.#running.size) queueMicrotask(() => this.#review());
  }

  hostDisconnected(): void {
    this.hostUpdated();
  }

  cancel(row: Attachment): void {
    row.failure = 'cancelled';
    this.#stop(row);
  }

  #review(): void {
    const wanted = this.host.isConnected ? this.unfinished : [];
    for (const row of this.#running) if (!wanted.includes(row)) this.#stop(row);
    for (const row of wanted) if (!row.sending && this.#running.size < AT_ONCE) void this.#start(row);
  }

  #stop(row: Attachment): void {
    row.sending?.stopper.abort();
    row.sending = undefined;
    this.#running.delete(row);
  }

  async #start(row: Attachment): Promise<void> {
    const { host } = this;
    const sending: Attachment['sending'] = (row.sending = { stopper: new AbortController() });
    const { signal } = sending.stopper;
    const onProgress = (share: number): void => {
      sending.progress = share;
      host.requestUpdate();
    };
    this.#running.add(row);
    host.requestUpdate();
    const outcome = await send(host.action, row.file!, { signal, onProgress }).then(
      (response) => ({ description: { ...row.description, response } }),
      (error: unknown) => ({ failure: toFailure(error) }),
    );
    if (signal.aborted) return;
    this.#stop(row);
    this.onEnd(Object.assign(row, outcome));
  }
}
