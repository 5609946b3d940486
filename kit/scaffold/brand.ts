import type { Site } from '../site/site.js';
import { fromTemplates, taken, type Addition } from './files.js';
import { checkedName, isSameName, titleOf } from './names.js';

/** Each new brand takes the next, so that brands can be told apart at once. */
const COLOURS = ['#0f766e', '#b4430e', '#7c3aed', '#be185d', '#14553d', '#0b57d0'];

export function newBrand(site: Site, given: string): Addition {
  const brand = checkedName(given, 'a brand');
  const others = site.brands.filter(Boolean);
  const rival = others.find((other) => isSameName(other, brand));
  if (rival) throw taken(`brands/${rival}`);
  const colour = COLOURS[others.length % COLOURS.length]!;
  return {
    files: fromTemplates('brand', { brand, colour, name: JSON.stringify(titleOf(brand)) }),
    notes: [
      `From now on only brands are built, each into a folder of its own: ${[...others, brand].join(', ')}.`,
      ...(others.length ? [] : ['To go on building the site as it was, add a brand for it whose site.json is {}.']),
    ],
  };
}
