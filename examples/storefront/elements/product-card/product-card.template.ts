import { t } from '@org/widgets/i18n';
import { html, nothing, type TemplateResult } from 'lit';
import type { Product } from '../../scripts/product.js';
import type { ProductCard } from './product-card.js';

const FEW = 3;

export function template(host: ProductCard, product: Product): TemplateResult {
  const isTile = host.variant === 'tile';
  const count = host.quantity;
  return html`
    ${isTile ? introduction(host, product) : nothing}
    <p class="price">
      ${money(product.price, product)}
      ${product.was ? html`<s><span class="unseen">${t('Was')}</span> ${money(product.was, product)}</s>` : nothing}
      ${badge(product)}
    </p>
    <ui-button
      variant=${isTile ? 'secondary' : 'primary'}
      size=${isTile ? 'medium' : 'large'}
      aria-label=${t('Add to cart: {name}', { name: product.name })}
      ?disabled=${!product.stock}
      @click=${() => host.add()}
      >${t('Add to cart')}</ui-button
    >
    <p class="status" role="status">
      ${count ? t({ one: '{count} in your cart', other: '{count} in your cart' }, { count }) : nothing}
    </p>
  `;
}

function introduction(host: ProductCard, { picture, name, finish }: Product): TemplateResult {
  return html`
    <a href=${host.href ?? nothing}>
      <span class="picture"><img src=${host.base + picture} alt="" width="360" height="360" /></span>
      <span class="name">${name}</span>
    </a>
    <p class="finish">${finish}</p>
  `;
}

function money(value: number, { currency }: Product): TemplateResult {
  return html`<ui-format-number type="currency" currency=${currency} value=${value}></ui-format-number>`;
}

function badge({ stock, was }: Product): TemplateResult | typeof nothing {
  if (!stock) return html`<ui-badge solid>${t('Sold out')}</ui-badge>`;
  if (was) return html`<ui-badge variant="primary" solid>${t('Sale')}</ui-badge>`;
  if (stock > FEW) return nothing;
  const text = t({ one: 'Only {count} left', other: 'Only {count} left' }, { count: stock });
  return html`<ui-badge variant="warning">${text}</ui-badge>`;
}
