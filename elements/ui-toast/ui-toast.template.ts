import { html, nothing, type TemplateResult } from 'lit';
import { liveRole, notice } from '../../src/overlay/notice.template.js';
import type { UiToast } from './ui-toast.js';

export function template(host: UiToast): TemplateResult {
  return html`<div role=${liveRole(host.variant)}>${host.open ? panel(host) : nothing}</div>`;
}

function panel(host: UiToast): TemplateResult {
  return html`<div part="panel" popover="manual" @keydown=${host.onKeyDown}>
    ${notice(host.variant, host.label, () => host.dismiss('button'))}
  </div>`;
}
