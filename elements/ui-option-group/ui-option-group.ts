import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { fieldOf } from '../../src/listbox/option-children.js';
import { styles } from './ui-option-group.styles.js';
import { template } from './ui-option-group.template.js';

/**
 * The field around it draws the heading. Style that through the field's `group-label` part.
 *
 * @summary Some `<ui-option>` elements under a heading.
 * @slot - The options.
 *
 * @example
 * ```html
 * <ui-select label="Meeting point" value="rossio">
 *   <ui-option-group label="Lisbon">
 *     <ui-option value="rossio">Rossio station</ui-option>
 *     <ui-option value="belem">Belém tower</ui-option>
 *   </ui-option-group>
 *   <ui-option-group label="Porto" disabled>
 *     <ui-option value="ribeira">Ribeira square</ui-option>
 *   </ui-option-group>
 * </ui-select>
 * ```
 */
export class UiOptionGroup extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The heading. */
  @property({ noAccessor: true })
  get label(): string {
    return this.getAttribute('label') ?? '';
  }
  set label(label: string) {
    this.setAttribute('label', label);
  }

  /** None of its options can be chosen, or is submitted. */
  @property({ type: Boolean, noAccessor: true })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  override attributeChangedCallback(): void {
    fieldOf(this)?.groupChanged(this);
  }

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-option-group', UiOptionGroup);

declare global {
  interface HTMLElementTagNameMap {
    'ui-option-group': UiOptionGroup;
  }
}
