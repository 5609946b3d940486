// Chooses the brand and stands in for a server. The programme itself is flow.json and views/.
import { startBackEnd } from './back-end.js';

const brand = new URLSearchParams(location.search).get('brand') === 'marigold' ? 'marigold' : 'evergreen';

startBackEnd(`loyalty-${brand}`);

const flow = document.querySelector('ui-flow')!;
flow.setAttribute('data-ui-theme', brand);
flow.setAttribute('src', `brands/${brand}.json`);

for (const link of document.querySelectorAll<HTMLAnchorElement>('a[data-brand]')) {
  const query = new URLSearchParams(location.search);
  query.set('brand', link.dataset.brand!);
  link.href = `${location.pathname}?${query}`;
  if (link.dataset.brand === brand) link.ariaCurrent = 'page';
}
