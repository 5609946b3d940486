import type { ReactiveController } from 'lit';
import { isOwn } from '../../src/discussion/author.js';
import { keyOf, type Stored } from '../../src/discussion/comment.js';
import type { Thread } from '../../src/discussion/thread.js';
import { batch } from '../../src/store/index.js';
import { arrange, merge, type Conversation } from './conversations.js';
import type { DiscussionArea } from './discussion-area.js';
import { Pages } from './pages.js';

/** Works out which of a thread's comments are on show. */
export class Listing implements ReactiveController {
  readonly pages: Pages;
  shown: Conversation[] = [];
  hasOlder = false;
  phase: 'ready' | 'loading' | 'empty' | 'error' = 'empty';

  #thread?: Thread;
  #outdated: Stored[] = [];
  /** How many conversations of the store have been asked for, beyond the first page. */
  #extra = 0;
  /** The last one of a full page, so that a new comment pushes none out of sight. */
  #last?: string;

  constructor(private readonly host: DiscussionArea) {
    this.pages = new Pages(host);
    host.addController(this);
  }

  /** Every comment on show, in reading order. */
  get comments(): Stored[] {
    return this.shown.flatMap(({ comment, replies }) => [comment, ...replies]);
  }

  /** Called from `willUpdate`, because a server runs no controller. */
  refresh(): void {
    const thread = this.host.current;
    if (!thread.is(this.#thread)) {
      this.pages.rewind();
      [this.#thread, this.#extra, this.#last] = [thread, 0, undefined];
    }
    const { loaded, status } = this.pages;
    const { comments, outdated } = merge(thread.comments, loaded);
    const all = arrange(comments.filter((comment) => !comment.unsent || isOwn(comment)));
    const wanted = thread.src ? Infinity : this.host.pageSize + this.#extra;
    this.shown = all.slice(0, Math.max(wanted, all.findIndex(({ comment }) => keyOf(comment) === this.#last) + 1));
    this.#last = this.shown.length >= wanted ? keyOf(this.shown.at(-1)!.comment) : undefined;
    this.#outdated = outdated;
    this.hasOlder = all.length > this.shown.length || this.pages.hasOlder;
    if (status !== 'ready' && !loaded.length) this.phase = status;
    else this.phase = all.length || this.hasOlder ? 'ready' : 'empty';
  }

  /** Shows another page, or tries again for one that failed. */
  async more(): Promise<void> {
    this.#extra = this.shown.length;
    await this.pages.more();
    await this.host.updateComplete;
  }

  hostUpdated(): void {
    const [thread, outdated] = [this.#thread!, this.#outdated];
    if (outdated.length) queueMicrotask(() => batch(() => outdated.forEach((comment) => thread.remove(comment))));
  }
}
