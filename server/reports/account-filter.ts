import type { ReportAccounts } from '../../src/reports/report-accounts';
import { readCodeFilter } from '../../src/tables/code-filter';
import type { Asked } from './definition';

/** Whether an account is among those that the book names for a purpose. */
export function bookAccounts(
  { context }: Asked,
  purpose: keyof ReportAccounts,
): (account: string) => boolean {
  return readCodeFilter(context.book.reportAccounts[purpose] ?? '')?.matches ?? (() => false);
}

export const typeOf = ({ tables }: Asked, account: string) => tables.get('account', account)?.type ?? '';
export const documentsIn = ({ tables }: Asked, account: string) =>
  tables.get('account', account)?.documents ?? '';
