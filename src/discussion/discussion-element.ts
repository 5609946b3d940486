import { property, state } from '../element/property.js';
import { WidgetElement } from '../element/widget-element.js';
import { builtInStrings } from '../i18n/catalogues.js';
import type { Change, Outcome } from './back-end.js';
import { published, type DiscussionComment } from './comment.js';
import { Presence } from './presence.js';
import type { Thread } from './thread.js';

builtInStrings(() => import('./discussion.strings.js'));

/** The `detail` of `ui-post`, `ui-edit` and `ui-delete`. */
export interface DiscussionDetail {
  thread: string;
  comment: DiscussionComment;
}

export type News = Change | 'unsent' | 'discard';

/** What both widgets do: find their thread, and tell the page and screen readers how a change went. */
export class DiscussionElement extends WidgetElement {
  /** The thread's id, which may be any text. Without it, `store.discussions.current`, or else `default`. */
  @property() thread = '';

  /** The address of a REST back end. Without it, that of another widget on the thread, or else the store alone. */
  @property() src = '';

  /** An object, so that the same news twice is said twice. @internal */
  @state() news?: { kind: News };

  readonly #presence = new Presence(this);

  /** @internal */
  get current(): Thread {
    return this.#presence.thread;
  }

  /** @internal */
  announce(kind: News): void {
    this.news = { kind };
  }

  /** Waits for a change, and makes its result known. @internal */
  async report(thread: Thread, change: Change, outcome: Outcome): Outcome {
    const saved = await outcome;
    if (saved) {
      this.announce(change);
      const detail: DiscussionDetail = { thread: thread.id, comment: published(saved) };
      this.dispatchEvent(new CustomEvent(`ui-${change}`, { detail, bubbles: true, composed: true }));
    } else if (change === 'post') this.announce('unsent');
    return saved;
  }
}
