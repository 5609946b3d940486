import { ForwardsAria } from '../element/aria.js';
import { property } from '../element/property.js';
import { oneOf, type Rule } from '../element/rules.js';
import { WidgetElement } from '../element/widget-element.js';
import { PLACEMENTS, type Placement } from './placement.js';

/** The rule for a `placement` attribute. */
export function placementRule(fallback: Placement): Rule<Placement> {
  return oneOf(fallback, ...PLACEMENTS.filter((one) => one !== fallback));
}

/** An element that shows a panel beside something, with a `Popup`. */
export abstract class Anchored extends ForwardsAria(WidgetElement) {
  /** Whether it shows. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** Opens it. */
  show(): void {
    this.open = true;
    if (this.hasUpdated) this.performUpdate();
  }

  /** Closes it, without `ui-request-close`. */
  close(): void {
    this.open = false;
    if (this.hasUpdated) this.performUpdate();
  }
}
