import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { Remote } from '../../src/data/remote.js';
import { define } from '../../src/element/define.js';
import { integer, jsonObject } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { readBound, storePath } from '../../src/store/binding.js';
import '../ui-avatar/ui-avatar.js';
import '../ui-button/ui-button.js';
import '../ui-skeleton/ui-skeleton.js';
import { styles } from './profile-card.styles.js';
import { template } from './profile-card.template.js';
import { TEXTS, toShown, type Profile, type Shown } from './profile.js';

export type { Profile };

builtInStrings(() => import('./profile-card.strings.js'));

/**
 * Its data comes from the first of `data`, `src` and `bind` that is set. `name`, `avatar`, `headline`, `bio` and
 * `location` replace single fields. With none of these, it shows `store.member`. The data is an object with those
 * five texts, `links` (a list of `{ label, url }`) and `stats` (a list of `{ label, value }`).
 *
 * @summary A person's picture, name and details, laid out for the width it is given.
 * @slot actions - Buttons, such as "Follow".
 * @slot empty - What to show when there is no profile.
 * @csspart card - The box.
 * @csspart avatar - The picture.
 * @csspart name - The name.
 * @csspart headline - The line under the name.
 * @csspart location - The place.
 * @csspart bio - The description.
 * @csspart links - The list of links.
 * @csspart stats - The list of figures.
 * @csspart message - The text of the empty and error states.
 * @csspart retry - The button of the error state.
 * @cssState loading - It is waiting for `src`.
 * @cssState empty - It has no profile.
 * @cssState error - `src` could not be loaded.
 * @cssproperty --ui-card-background - The fill.
 * @cssproperty --ui-card-border-color - The border.
 * @cssproperty --ui-card-padding - The space inside the border.
 * @cssproperty --ui-card-radius - The corner radius.
 * @cssproperty --ui-card-shadow - The shadow.
 *
 * @example
 * ```html
 * <profile-card
 *   name="Ada Lovelace"
 *   headline="Mathematician and writer"
 *   location="London"
 *   bio="Notes on what an engine might do besides arithmetic."
 *   data='{"links": [{"label": "Notes", "url": "/notes"}], "stats": [{"label": "Followers", "value": 18420}]}'
 * >
 *   <ui-button slot="actions" variant="primary">Follow</ui-button>
 * </profile-card>
 * <profile-card bind="guest"></profile-card>
 * ```
 */
export class ProfileCard extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The person's name. */
  @property() name = '';

  /** The address of their picture. */
  @property() avatar = '';

  /** One line about them, such as their job. */
  @property() headline = '';

  /** A longer description. Line breaks are kept. */
  @property() bio = '';

  /** Where they are. */
  @property() location = '';

  /** The whole profile: an object, or JSON in the attribute. */
  @property({ converter: jsonObject() }) data?: Profile;

  /** An address that answers with the profile as JSON. */
  @property() src = '';

  /** Seconds for which a profile that `src` gave is used again with no request. */
  @property({ attribute: 'max-age', converter: integer(undefined) }) maxAge?: number;

  /** A path in the store that holds the profile. */
  @property({ converter: storePath }) bind = '';

  /** The level of the name's heading, to fit the page's outline. */
  @property({ attribute: 'heading-level', converter: integer(2, 1, 6) }) headingLevel = 2;

  /** @internal */
  shown?: Shown;

  /** @internal */
  phase: 'ready' | 'loading' | 'empty' | 'error' = 'empty';

  readonly #remote = new Remote<Profile>(this, () => ({ url: this.data ? '' : this.src, maxAge: this.maxAge }));

  /** Asks `src` again. */
  reload(): void {
    void this.#remote.resource?.refresh();
  }

  /** @internal */
  onRetry(): void {
    // The button is about to go, and focus would fall back to the top of the page.
    const card = this.renderRoot.querySelector<HTMLElement>('[part=card]')!;
    card.tabIndex = -1;
    card.focus();
    card.addEventListener('blur', () => card.removeAttribute('tabindex'), { once: true });
    this.reload();
  }

  protected override willUpdate(): void {
    const { resource } = this.#remote;
    const isBare = TEXTS.every((key) => !this[key]);
    const data = this.data ?? (resource ? resource.data : readBound(this.bind || (isBare ? 'member' : '')));
    this.shown = toShown(data, this);
    if (resource && data === undefined) this.phase = resource.status === 'error' ? 'error' : 'loading';
    else this.phase = this.shown ? 'ready' : 'empty';
  }

  protected override updated(): void {
    const { phase } = this;
    this.setStates({ loading: phase === 'loading', empty: phase === 'empty', error: phase === 'error' });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('profile-card', ProfileCard);

declare global {
  interface HTMLElementTagNameMap {
    'profile-card': ProfileCard;
  }
}
