import { html, type TemplateResult } from 'lit';
import { liveRole, notice } from '../../src/overlay/notice.template.js';
import type { UiAlert } from './ui-alert.js';

export function template(host: UiAlert): TemplateResult {
  const onClose = host.closable ? () => host.dismiss() : undefined;
  return html`<div part="panel" role=${liveRole(host.variant)}>${notice(host.variant, host.label, onClose)}</div>`;
}
