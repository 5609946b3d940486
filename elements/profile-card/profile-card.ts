import type { CSSResultGroup, TemplateResult } from 'lit';
import { DataCard } from '../../src/card/data-card.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { jsonObject } from '../../src/element/rules.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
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
export class ProfileCard extends DataCard<Shown> {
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

  protected get defaultPath(): string {
    return TEXTS.some((key) => this[key]) ? '' : 'member';
  }

  protected read(data: unknown): Shown | undefined {
    return toShown(data, this);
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
