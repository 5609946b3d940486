import type { Loader } from '@org/widgets-kit';

const load: Loader<{ sku: string }> = async ({ params, locale, fetch }) => {
  const response = await fetch(`/api/products/${encodeURIComponent(params.sku)}?lang=${locale}`);
  if (!response.ok) throw new Error(`The catalogue answered ${response.status} for "${params.sku}".`);
  return { product: await response.json() };
};

export default load;
