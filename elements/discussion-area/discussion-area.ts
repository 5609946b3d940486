import type { CSSResultGroup, TemplateResult } from 'lit';
import type { DiscussionComment } from '../../src/discussion/comment.js';
import { DiscussionElement, type DiscussionDetail } from '../../src/discussion/discussion-element.js';
import type { Thread } from '../../src/discussion/thread.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { integer } from '../../src/element/rules.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import '../ui-avatar/ui-avatar.js';
import '../ui-button/ui-button.js';
import '../ui-relative-time/ui-relative-time.js';
import '../ui-skeleton/ui-skeleton.js';
import '../ui-textarea/ui-textarea.js';
import { styles } from './discussion-area.styles.js';
import { template } from './discussion-area.template.js';
import { focusOn, holdFocus, spot } from './focus.js';
import { Listing } from './listing.js';

export type { DiscussionComment, DiscussionDetail };

builtInStrings(() => import('./discussion-area.strings.js'));

/**
 * The newest comment is first, with its replies one level below it. Anyone can reply, and `store.member` can edit and
 * delete their own. Ctrl+Enter or Cmd+Enter sends a reply or an edit, and Escape cancels it. docs/discussions.md has
 * the shape of the store and of the back end.
 *
 * @summary The comments of a thread, with replying, editing and deleting.
 * @event {CustomEvent<DiscussionDetail>} ui-post - A reply, or a post that had failed, has been saved. `detail` is `{ thread, comment }`.
 * @event {CustomEvent<DiscussionDetail>} ui-edit - An edit has been saved.
 * @event {CustomEvent<DiscussionDetail>} ui-delete - A comment has been deleted.
 * @slot empty - What to show when there are no comments.
 * @csspart card - The box.
 * @csspart comment - Each comment or reply.
 * @csspart replies - The list of a comment's replies.
 * @csspart avatar - The author's picture.
 * @csspart author - The author's name.
 * @csspart time - When it was written.
 * @csspart text - What it says.
 * @csspart actions - The row of its buttons.
 * @csspart reply - The button that starts a reply.
 * @csspart edit - The button that starts an edit.
 * @csspart delete - The button that asks to delete.
 * @csspart field - The text field of a reply or an edit.
 * @csspart submit - The button that sends a reply or an edit, or confirms deleting.
 * @csspart cancel - The button beside it.
 * @csspart problem - The message about something that failed.
 * @csspart retry - The button that loads the list or sends a post again.
 * @csspart discard - The button that gives up a post that failed.
 * @csspart older - The button that shows older comments.
 * @csspart message - The text of the empty and error states.
 * @cssState loading - It is waiting for `src`.
 * @cssState empty - The thread has no comments.
 * @cssState error - `src` could not be loaded.
 * @cssproperty --ui-card-background - The fill.
 * @cssproperty --ui-card-border-color - The border.
 * @cssproperty --ui-card-padding - The space inside the border.
 * @cssproperty --ui-card-radius - The corner radius.
 * @cssproperty --ui-card-shadow - The shadow.
 *
 * @example
 * ```html
 * <script type="application/json" data-ui-state>
 *   {
 *     "member": { "id": 1, "name": "Ada Lovelace" },
 *     "discussions": { "threads": { "engine": { "comments": {
 *       "a": { "author": { "id": 2, "name": "Charles Babbage" }, "createdAt": "2024-03-09T14:30:00Z",
 *              "text": "The notes are now three times the length of the paper. Do not cut a line." },
 *       "b": { "author": { "id": 1, "name": "Ada Lovelace" }, "createdAt": "2024-03-09T16:05:00Z", "parentId": "a",
 *              "text": "Then the table of Bernoulli numbers stays." },
 *       "c": { "author": { "id": 3, "name": "Mary Somerville" }, "createdAt": "2024-03-02T09:00:00Z",
 *              "text": "May I have a copy of the diagram?" }
 *     } } } }
 *   }
 * </script>
 * <discussion-area thread="engine"></discussion-area>
 * <discussion-area thread="loom"></discussion-area>
 * ```
 */
export class DiscussionArea extends DiscussionElement {
  static override styles: CSSResultGroup = styles;

  /** How many top-level comments of the store show at first, and with each step back. With `src` the server decides. */
  @property({ attribute: 'page-size', converter: integer(10, 1) }) pageSize = 10;

  /** Seconds for which a list that `src` gave is used again with no request. */
  @property({ attribute: 'max-age', converter: integer(undefined) }) maxAge?: number;

  /** The key of the comment that the user has asked to delete. @internal */
  @state() confirming?: string;

  /** The draft that the user tried to send empty. @internal */
  @state() blank?: string;

  /** @internal */
  readonly listing: Listing = new Listing(this);

  #thread?: Thread;

  /** Asks `src` again for the comments on show. */
  reload(): void {
    this.listing.pages.refresh();
  }

  /** @internal */
  onRetry(): void {
    void focusOn(this);
    void this.listing.more();
  }

  /** @internal */
  async onOlder(): Promise<void> {
    const [thread, isHeld] = [this.current, holdFocus(this)];
    const spots = (): string[] => this.listing.comments.map((comment) => spot('comment', comment));
    const known = new Set(spots());
    await this.listing.more();
    if (!thread.is(this.current) || !isHeld()) return;
    await focusOn(this, ...spots().filter((name) => !known.has(name)), 'older', ...spots().slice(-1));
  }

  protected override willUpdate(): void {
    if (!this.current.is(this.#thread)) this.confirming = this.blank = undefined;
    this.#thread = this.current;
    this.listing.refresh();
  }

  protected override updated(): void {
    const { phase } = this.listing;
    this.setStates({ loading: phase === 'loading', empty: phase === 'empty', error: phase === 'error' });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('discussion-area', DiscussionArea);

declare global {
  interface HTMLElementTagNameMap {
    'discussion-area': DiscussionArea;
  }
}
