import type { CSSResultGroup, TemplateResult } from 'lit';
import { isOwn } from '../../src/discussion/author.js';
import { attemptAt, discard, post, send } from '../../src/discussion/back-end.js';
import type { DiscussionComment, Stored } from '../../src/discussion/comment.js';
import { DiscussionElement, type DiscussionDetail } from '../../src/discussion/discussion-element.js';
import { onShortcut, typed } from '../../src/discussion/keys.js';
import type { Thread } from '../../src/discussion/thread.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import '../ui-avatar/ui-avatar.js';
import '../ui-button/ui-button.js';
import '../ui-textarea/ui-textarea.js';
import { styles } from './discussion-input.styles.js';
import { template } from './discussion-input.template.js';

export type { DiscussionComment, DiscussionDetail };

builtInStrings(() => import('./discussion-input.strings.js'));

/**
 * It posts as `store.member`, or else as a guest. Ctrl+Enter or Cmd+Enter posts too. Each thread keeps its own draft,
 * and a post that fails stays below the field until it is sent again or discarded. docs/discussions.md has the shape
 * of the store and of the back end.
 *
 * @summary A field for adding a comment to a thread.
 * @event {CustomEvent<DiscussionDetail>} ui-post - A comment has been saved. `detail` is `{ thread, comment }`.
 * @csspart card - The box.
 * @csspart avatar - The author's picture.
 * @csspart field - The text field.
 * @csspart author - The line that says who is posting.
 * @csspart post - The button.
 * @csspart unsent - Each post that failed.
 * @csspart problem - The message about it.
 * @csspart text - Its text.
 * @csspart retry - The button that sends it again.
 * @csspart discard - The button that gives it up.
 * @cssState sending - A post is on its way.
 * @cssState error - A post has failed.
 * @cssproperty --ui-card-background - The fill.
 * @cssproperty --ui-card-border-color - The border.
 * @cssproperty --ui-card-padding - The space inside the border.
 * @cssproperty --ui-card-radius - The corner radius.
 * @cssproperty --ui-card-shadow - The shadow.
 *
 * @example
 * ```html
 * <script type="application/json" data-ui-state>
 *   { "member": { "id": 1, "name": "Ada Lovelace" } }
 * </script>
 * <discussion-input thread="engine"></discussion-input>
 * ```
 */
export class DiscussionInput extends DiscussionElement {
  static override styles: CSSResultGroup = styles;

  /** The field's name for screen readers, in place of "Your comment". */
  @property() label = '';

  /** What the empty field shows, in place of "Add a comment". */
  @property() placeholder = '';

  /** The thread in which the user tried to post nothing. @internal */
  @state() blankIn?: Thread;

  /** @internal */
  failed: Stored[] = [];

  /** @internal */
  sending = false;

  /** Puts the caret in the field. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('ui-textarea')?.focus(options);
  }

  /** @internal */
  onInput(event: Event): void {
    this.current.setDraft('post', typed(event) || undefined);
    this.blankIn = undefined;
  }

  /** @internal */
  onKeyDown(event: KeyboardEvent): void {
    onShortcut(event, { submit: () => this.onPost() });
  }

  /** @internal */
  onPost(): void {
    const thread = this.current;
    const text = thread.draft('post')?.trim();
    this.focus();
    this.blankIn = text ? undefined : thread;
    if (!text) return;
    void this.report(thread, 'post', post(thread, text));
    thread.setDraft('post', undefined);
  }

  /** @internal */
  onRetry(comment: Stored): void {
    this.focus();
    void this.report(this.current, 'post', send(this.current, comment));
  }

  /** @internal */
  onDiscard(comment: Stored): void {
    this.focus();
    discard(this.current, comment);
    this.announce('discard');
  }

  protected override willUpdate(): void {
    const thread = this.current;
    const unsent = thread.comments.filter((comment) => comment.unsent && !comment.parentId && isOwn(comment));
    this.failed = unsent.filter((comment) => !attemptAt(thread, 'post', comment).busy);
    this.sending = unsent.length > this.failed.length;
  }

  protected override updated(): void {
    this.setStates({ sending: this.sending, error: this.failed.length });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('discussion-input', DiscussionInput);

declare global {
  interface HTMLElementTagNameMap {
    'discussion-input': DiscussionInput;
  }
}
