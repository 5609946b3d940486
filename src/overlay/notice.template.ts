import { html, nothing, type TemplateResult } from 'lit';
import { glyph } from '../icons/glyph.template.js';
import { alert, check, info } from '../icons/glyphs.js';
import { closeButton } from './close-button.template.js';

export type Variant = 'info' | 'success' | 'warning' | 'danger';

/** Bad news interrupts a screen reader, and other news waits its turn. */
export function liveRole(variant: Variant): 'alert' | 'status' {
  return variant === 'danger' || variant === 'warning' ? 'alert' : 'status';
}

/** The inside of an alert or a toast. */
export function notice(variant: Variant, label: string, onClose: (() => void) | undefined): TemplateResult {
  return html`
    <span part="icon">${glyph({ info, success: check, warning: alert, danger: alert }[variant])}</span>
    <div part="message">
      ${label ? html`<div part="label">${label}</div>` : nothing}
      <slot></slot>
    </div>
    <slot name="action"></slot>
    ${onClose ? closeButton(onClose) : nothing}
  `;
}
