import products from '../data/products.json' with { type: 'json' };
import shop from '../data/shop.json' with { type: 'json' };
import type { Product } from '../scripts/product.js';
import stock from './_stock.json' with { type: 'json' };

/** An imported JSON file has the brand's merged on top, so a brand could have its own stock or currency. */
export function catalogue(language = 'en'): Product[] {
  const translated = (texts: Record<string, string>): string => texts[language] ?? texts.en!;
  return products.map(({ id, name, finish }) => ({
    sku: id,
    name: translated(name),
    finish: translated(finish),
    picture: `products/${id}.svg`,
    currency: shop.currency,
    ...stock[id as keyof typeof stock],
  }));
}
