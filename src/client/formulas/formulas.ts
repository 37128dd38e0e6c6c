import { notFound } from '../../balances/filters';
import type { Client } from '../client';
import type { Formulas } from './formula';

export const createFormulas: (client: Client) => Formulas = () => ({
  evaluate: () => Promise.resolve(notFound('No formula is defined.')),
  known: () => undefined,
  refresh: () => undefined,
  onRefresh: () => () => undefined,
});
