import { html, nothing, type TemplateResult } from 'lit';
import type { UiTooltip } from './ui-tooltip.js';

export function template({ open, text, describe }: UiTooltip): TemplateResult {
  // eslint-disable-next-line lit-a11y/accessible-name -- its text is its name
  const panel = open && text ? html`<div part="panel" popover="manual" role="tooltip">${text}</div>` : nothing;
  return html`<slot @slotchange=${describe}></slot>${panel}`;
}
