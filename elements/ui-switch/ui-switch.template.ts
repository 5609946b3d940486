import { html, type TemplateResult } from 'lit';
import { toggleTemplate } from '../../src/forms/toggle.template.js';
import type { UiSwitch } from './ui-switch.js';

export function template(host: UiSwitch): TemplateResult {
  return toggleTemplate(host, 'switch', html`<span part="thumb"></span>`);
}
