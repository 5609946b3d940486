import { attemptAt, discard, edit, forgetAttempt, post, remove, send } from '../../src/discussion/back-end.js';
import { keyOf, type Stored } from '../../src/discussion/comment.js';
import { onShortcut, typed } from '../../src/discussion/keys.js';
import type { Thread } from '../../src/discussion/thread.js';
import type { Attempt } from '../../src/discussion/visit.js';
import type { DiscussionArea } from './discussion-area.js';
import { focusOn, holdFocus, spot, type Panel } from './focus.js';

/** What the user can do with one comment. A reply or an edit is open for as long as the store has its draft. */
export class Actions {
  readonly #thread: Thread;

  constructor(
    private readonly host: DiscussionArea,
    readonly comment: Stored,
    /** The comment at the top of its conversation. */
    private readonly top: Stored,
  ) {
    this.#thread = host.current;
  }

  get delivery(): Attempt {
    return attemptAt(this.#thread, 'post', this.comment);
  }

  attempt(panel: Panel): Attempt {
    if (panel === 'reply') return {};
    return panel === 'edit' && this.comment.unsent ? this.delivery : attemptAt(this.#thread, panel, this.comment);
  }

  draft(panel: Panel): string | undefined {
    return this.#thread.draft(spot(panel, this.comment));
  }

  isOpen(panel: Panel): boolean {
    if (panel !== 'delete') return this.draft(panel) !== undefined;
    const { busy, failed } = this.attempt(panel);
    return !!(busy || failed) || this.host.confirming === keyOf(this.comment);
  }

  isBlank(panel: Panel): boolean {
    return this.host.blank === spot(panel, this.comment);
  }

  open(panel: Panel): void {
    if (panel === 'delete') this.host.confirming = keyOf(this.comment);
    else this.#setDraft(panel, this.draft(panel) ?? (panel === 'edit' ? this.comment.text : ''));
    void focusOn(this.host, spot(`${panel}-panel`, this.comment));
  }

  cancel(panel: Panel): void {
    if (this.attempt(panel).busy) return;
    this.#close(panel);
    this.#focusButton(panel);
  }

  onInput(panel: Panel, event: Event): void {
    this.#setDraft(panel, typed(event));
  }

  onKeyDown(panel: Panel, event: KeyboardEvent): void {
    const submit = panel === 'delete' ? undefined : (): void => this.submit(panel);
    onShortcut(event, { submit, cancel: () => this.cancel(panel) });
  }

  submit(panel: Panel): void {
    if (this.attempt(panel).busy) return;
    const text = this.draft(panel)?.trim();
    if (panel === 'delete') void this.#delete();
    else if (!text) {
      this.host.blank = spot(panel, this.comment);
      void focusOn(this.host, spot(`${panel}-panel`, this.comment));
    } else if (panel === 'edit') void this.#edit(text);
    else {
      void this.host.report(this.#thread, 'post', post(this.#thread, text, this.top.id));
      this.cancel(panel);
    }
  }

  retry(): void {
    void this.host.report(this.#thread, 'post', send(this.#thread, this.comment));
    void focusOn(this.host, spot('comment', this.comment));
  }

  discard(): void {
    const neighbours = this.#neighbours();
    discard(this.#thread, this.comment);
    this.host.announce('discard');
    void focusOn(this.host, ...neighbours);
  }

  async #edit(text: string): Promise<void> {
    const [host, thread, isHeld] = [this.host, this.#thread, holdFocus(this.host)];
    let saved: Stored | undefined = this.comment;
    if (saved.unsent) saved = await host.report(thread, 'post', send(thread, { ...saved, text }));
    // If an earlier try did arrive, the server has answered with that one's text.
    if (saved && saved.text !== text) saved = await host.report(thread, 'edit', edit(thread, saved, text));
    if (!saved) return;
    this.#close('edit');
    if (thread.is(host.current) && isHeld()) this.#focusButton('edit');
  }

  async #delete(): Promise<void> {
    const [host, thread, isHeld] = [this.host, this.#thread, holdFocus(this.host)];
    const neighbours = this.#neighbours();
    if (!(await host.report(thread, 'delete', remove(thread, this.comment)))) return;
    this.#close('delete');
    if (thread.is(host.current) && isHeld()) void focusOn(host, ...neighbours);
  }

  #close(panel: Panel): void {
    if (panel !== 'reply') forgetAttempt(this.#thread, panel, this.comment);
    if (panel !== 'delete') this.#setDraft(panel, undefined);
    else if (this.host.confirming === keyOf(this.comment)) this.host.confirming = undefined;
  }

  #setDraft(panel: Panel, text: string | undefined): void {
    this.#thread.setDraft(spot(panel, this.comment), text);
    if (this.isBlank(panel)) this.host.blank = undefined;
  }

  #focusButton(panel: Panel): void {
    void focusOn(this.host, spot(panel, this.comment), spot('comment', this.comment));
  }

  /** Where focus can go once the comment has gone: its own place, those after it, then those before. */
  #neighbours(): string[] {
    const spots = this.host.listing.comments.map((comment) => spot('comment', comment));
    const index = spots.indexOf(spot('comment', this.comment));
    return [...spots.slice(index), ...spots.slice(0, index).reverse()];
  }
}
