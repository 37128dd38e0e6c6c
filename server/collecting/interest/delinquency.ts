// Which overdue receivables get a notice, and which go to collections. A transfer posts nothing: the debt is still owed here.
import { exceptionOf, termsOf } from '../../../src/collecting/terms';
import type { Tables } from '../../../src/tables/tables';
import { refusal } from '../../refusal';
import { requireRole, type Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import { loadTables } from '../../tables/table-store';
import { type Process } from '../process';
import { balanceOf, owedOn, readReceivable, type Receivable } from '../receivables';
import { receivablesWithTerms } from './charges';

const isExempt = ({ book }: Context, tables: Tables, { principal }: Receivable, from: string) =>
  principal.some(({ doc }) => exceptionOf(book, tables, doc)?.[from] === 'yes');

/** Blank when a notice is due. */
export function whyNoNotice(context: Context, tables: Tables, receivable: Receivable): string {
  if (receivable.daysLate === 0) return 'Not overdue';
  if (receivable.transferredOn) return 'With collections';
  if (isExempt(context, tables, receivable, 'no_notices')) return 'Exempt';
  return receivable.daysLate < Number(termsOf(tables, receivable.number)?.notice_days ?? 1) ? 'Too soon' : '';
}

export const transferToCollections: Process = async (context, scope) => {
  const { org, today, actor } = context;
  const tables = await loadTables(context);
  const due = (await receivablesWithTerms(context, scope, ({ transfer }) => transfer === 'yes'))
    .filter(
      ({ receivable, terms }) =>
        receivable.principal.some(({ balance, closed }) => balance > 0n && !closed) &&
        receivable.daysLate > Number(terms.transfer_days ?? 0) &&
        !receivable.everTransferred &&
        !isExempt(context, tables, receivable, 'no_transfer'),
    )
    .map(({ receivable }) => receivable);
  const rows = due.map((receivable) => ({
    title: `${receivable.number} ${receivable.customer}`.trim(),
    detail: `Due ${receivable.due}, ${receivable.daysLate} days ago`,
    amount: owedOn(receivable),
  }));
  return {
    rows,
    notes: [],
    async post() {
      await insertRows(
        context,
        'collection_transfer',
        due.map(({ number, principal, charges }) => ({
          org,
          number,
          transferred_on: today,
          principal: balanceOf(principal),
          charges: balanceOf(charges),
          user: actor.name,
          recalled_on: '',
        })),
      );
      return rows;
    },
  };
};

/** One that was recalled is not transferred again. */
export async function recallFromCollections(context: Context, typed: string): Promise<void> {
  requireRole(context, 'release');
  const { number, transferredOn } = await readReceivable(context, typed);
  if (!transferredOn) throw refusal('C05', `Receivable ${number} is not with collections.`);
  await context.store.db
    .updateTable('collection_transfer')
    .set({ recalled_on: context.today })
    .where('org', '=', context.org)
    .where('number', '=', number)
    .execute();
}
