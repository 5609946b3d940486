import { t } from '@org/widgets/i18n';
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { CartContents, Line } from './cart-contents.js';

export function template(host: CartContents): TemplateResult {
  const { lines } = host;
  return html`
    <ul>
      ${repeat(
        lines,
        ({ sku }) => sku,
        (line) => row(host, line),
      )}
    </ul>
    <div role="status" tabindex="-1">
      ${lines[0] ? html`<p class="total">${t('Total')} ${money(host.total, lines[0])}</p>` : empty(host)}
    </div>
  `;
}

function row(host: CartContents, line: Line): TemplateResult {
  const { sku, name, picture, price, quantity } = line;
  return html`<li>
    <img src=${host.base + picture} alt="" width="88" height="88" />
    <a href="${host.shop}${sku}/">${name}</a>
    <span class="quantity">
      <ui-button size="small" aria-label=${t('One fewer: {name}', { name })} @click=${() => host.step(line, -1)}
        >−</ui-button
      >
      <ui-format-number value=${quantity}></ui-format-number>
      <ui-button size="small" aria-label=${t('One more: {name}', { name })} @click=${() => host.step(line, 1)}
        >+</ui-button
      >
    </span>
    <span class="sum">${money(price * quantity, line)}</span>
  </li>`;
}

function empty(host: CartContents): TemplateResult {
  return html`
    <p class="with-script">${t('Your cart is empty.')}</p>
    <p class="without-script">${t('The cart needs JavaScript.')}</p>
    <ui-button variant="primary" href=${host.shop}>${t('Shop', {}, { context: 'verb' })}</ui-button>
  `;
}

function money(value: number, { currency }: Line): TemplateResult {
  return html`<ui-format-number type="currency" currency=${currency} value=${value}></ui-format-number>`;
}
