import { z } from 'zod';
import { endpoint } from './endpoint';

const titled = z.object({ code: z.string(), title: z.string() });

export const explainingApi = {
  findTcs: endpoint({
    method: 'GET',
    path: '/orgs/:org/tcs',
    rule: 'view',
    summary: 'Find TCs by code, title or account',
    query: z.object({ search: z.string().max(200).optional() }),
    response: z.array(titled),
  }),
  explainTc: endpoint({
    method: 'GET',
    path: '/orgs/:org/tcs/:code',
    rule: 'view',
    summary: 'A TC in plain words',
    response: titled.extend({
      sections: z.array(z.object({ title: z.string(), sentences: z.array(z.string()) })),
      related: z.array(titled),
    }),
  }),
};
