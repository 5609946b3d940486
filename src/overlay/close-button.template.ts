import { html, type TemplateResult } from 'lit';
import { builtInStrings } from '../i18n/catalogues.js';
import { t } from '../i18n/translate.js';
import { glyph } from '../icons/glyph.template.js';
import { close } from '../icons/glyphs.js';

builtInStrings(() => import('./overlay.strings.js'));

export function closeButton(onClick: () => void): TemplateResult {
  return html`<button part="close" aria-label=${t('Close')} @click=${onClick}>${glyph(close)}</button>`;
}
