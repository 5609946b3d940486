/** A product as the API gives it, in one language. */
export interface Product {
  sku: string;
  name: string;
  finish: string;
  /** Its picture's path in public/. */
  picture: string;
  price: number;
  /** The price before a sale. */
  was?: number;
  currency: string;
  stock: number;
}
