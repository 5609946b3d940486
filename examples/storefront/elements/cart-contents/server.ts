import type { Loader } from '@org/widgets-kit';

// The store holds only quantities, so that names follow the page's language and no old price is kept.
const load: Loader = async ({ locale, fetch }) => {
  const response = await fetch(`/api/products?lang=${locale}`);
  if (!response.ok) throw new Error(`The catalogue answered ${response.status}.`);
  return { products: await response.json() };
};

export default load;
