import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { safeImage } from '../../src/url/safe-url.js';
import { styles } from './ui-avatar.styles.js';
import { template } from './ui-avatar.template.js';

/**
 * Beside the person's written name it says nothing new, so give it `aria-hidden="true"` there.
 *
 * @summary A person's picture, or their initials when there is none.
 * @csspart image - The picture.
 * @csspart initials - What shows while the picture is missing, loading or broken.
 * @cssproperty --ui-avatar-size - The width and height, in place of `size`.
 * @cssproperty --ui-avatar-radius - The corner radius.
 *
 * @example
 * ```html
 * <ui-avatar name="Ada Lovelace" size="large"></ui-avatar>
 * <ui-avatar name="山田 太郎"></ui-avatar>
 * <ui-avatar size="small"></ui-avatar>
 * ```
 */
export class UiAvatar extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Whose it is. It gives the initials and the text alternative. */
  @property() name = '';

  /** The address of the picture. */
  @property() src = '';

  /** How large it is. */
  @property({ converter: oneOf('medium', 'small', 'large'), reflect: true, useDefault: true })
  size: 'small' | 'medium' | 'large' = 'medium';

  /** @internal */
  @state() broken?: string;

  /** @internal */
  @state() loaded?: string;

  /** @internal */
  get picture(): string | undefined {
    return this.src === this.broken ? undefined : safeImage(this.src);
  }

  /** @internal */
  onError(): void {
    this.broken = this.src;
  }

  /** @internal */
  onLoad(): void {
    this.loaded = this.src;
  }

  protected override firstUpdated(): void {
    // A server-rendered picture may have loaded or failed before anything listened.
    const image = this.renderRoot.querySelector('img');
    if (image?.complete) queueMicrotask(() => (image.naturalWidth ? this.onLoad() : this.onError()));
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-avatar', UiAvatar);

declare global {
  interface HTMLElementTagNameMap {
    'ui-avatar': UiAvatar;
  }
}
