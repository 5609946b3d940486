import type { Mock } from '@org/widgets-kit';
import { catalogue } from '../../_catalogue.js';

export const GET: Mock = ({ query }) => catalogue(query.lang);
