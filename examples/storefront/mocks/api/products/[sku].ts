import type { Mock } from '@org/widgets-kit';
import { catalogue } from '../../_catalogue.js';

export const GET: Mock = ({ params, query }) =>
  catalogue(query.lang).find(({ sku }) => sku === params.sku) ??
  Response.json({ error: 'No such product.' }, { status: 404 });
