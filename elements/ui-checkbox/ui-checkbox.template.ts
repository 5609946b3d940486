import { nothing, type TemplateResult } from 'lit';
import { toggleTemplate } from '../../src/forms/toggle.template.js';
import type { UiCheckbox } from './ui-checkbox.js';

export function template(host: UiCheckbox): TemplateResult {
  return toggleTemplate(host, nothing, nothing);
}
