import { html, type TemplateResult } from 'lit';
import { forwarded } from '../../src/element/aria.js';
import type { UiTabs } from './ui-tabs.js';

export function template(host: UiTabs): TemplateResult {
  const { tabFocus } = host;
  const update = (): void => host.requestUpdate();
  return html`<div
      part="list"
      role="tablist"
      aria-label=${host.label || forwarded(host, 'aria-label')}
      aria-orientation=${host.orientation}
      @click=${tabFocus.onClick}
      @keydown=${tabFocus.onKeyDown}
      @focusin=${tabFocus.onFocusIn}
      @focusout=${tabFocus.onFocusOut}
    >
      <slot name="tab" @slotchange=${update}></slot>
    </div>
    <slot id="panels" @slotchange=${update}></slot>`;
}
