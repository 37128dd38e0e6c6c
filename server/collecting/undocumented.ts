// Unbilled receivables and deferred revenue have no documents, so the forms hold them to their fund's ledger balance.
import type { EntryName } from '../../src/collecting/entries';
import { cents, groupedDecimal, type Cents } from '../../src/money/cents';
import { profileOf } from '../../src/posting/profile';
import { writtenCode } from '../../src/tags/codes';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { recordFor } from '../../src/tables/catalog';
import { answerFigures } from '../figures/answer';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';

export const DRAWS_DOWN: readonly EntryName[] = [
  'earn',
  'bill-unbilled',
  'collect-unbilled',
  'write-off-unbilled',
];

/** A fund that is missing or wrong is left to the line's own edits. */
export async function refuseOverdrawing(
  context: Context,
  kind: EntryName,
  fields: KeyedFields,
  amount: Cents,
): Promise<void> {
  const { book } = context;
  const { deferred, unbilled } = book.collecting;
  const [tables, isDeferred] = [await loadTables(context), kind === 'earn'];
  const pair = profileOf(book, tables, isDeferred ? deferred.receive : unbilled.accrue)?.pairs[0];
  const account = isDeferred ? pair?.credit : pair?.debit;
  const written = (field: 'pca' | 'year' | 'fund') => writtenCode(book, field, fields[field] ?? '');
  const fund = written('fund') || recordFor(tables, 'pca', written('pca'), written('year'))?.fund;
  if (!account || !fund) return;
  const [figure] = (await answerFigures(context, [{ measure: 'balance', arguments: { account, fund } }]))
    .figures;
  if (!figure || !('value' in figure) || figure.value === undefined) return;
  const left = cents(figure.value) * (isDeferred ? -1n : 1n);
  if (amount > left)
    throw refusal(
      'F08',
      `Fund ${fund} has ${groupedDecimal(left)} of ${isDeferred ? 'deferred revenue' : 'unbilled receivables'}, not ${groupedDecimal(amount)}.`,
      { field: 'amount', remedy: 'Lower the amount, or check the fund.' },
    );
}
