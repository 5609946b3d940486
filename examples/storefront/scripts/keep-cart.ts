import { persist, store } from '@org/widgets/store';

declare module '@org/widgets/store' {
  interface State {
    /** How many of each product, by its SKU. It is all that the product card and the cart know of each other. */
    quantities?: Record<string, number>;
  }
}

persist(store, { key: 'storefront', paths: ['quantities'], version: 1 });
