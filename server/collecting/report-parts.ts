import { column } from '../reports/definition';

export const FAMILY = 'Receivables and billing';

export const DOC = column('doc', 'Document', 'text', 14);
export const CUSTOMER = column('customer', 'Customer', 'text', 28);
export const DUE = column('due', 'Due', 'date');
export const BATCH = column('batch', 'Batch', 'code', 17);
export const amount = (name: string, title: string) => column(name, title, 'amount');
