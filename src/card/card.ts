import { allowFocusOnce } from '../element/focus.js';
import { property } from '../element/property.js';
import { integer } from '../element/rules.js';
import { WidgetElement } from '../element/widget-element.js';

/** A widget in a box, with a heading. */
export class Card extends WidgetElement {
  /** The level of its heading, to fit the page's outline. */
  @property({ attribute: 'heading-level', converter: integer(2, 1, 6) }) headingLevel = 2;

  /** Holds the focus when the control that has it is about to go, or it would fall back to the top of the page. */
  protected holdFocus(): void {
    const card = this.renderRoot.querySelector<HTMLElement>('[part=card]')!;
    allowFocusOnce(card);
    card.focus();
  }
}
