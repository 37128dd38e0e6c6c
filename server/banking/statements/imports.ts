// What has been imported.
import type { BankEntry, ListedImport } from '../../../src/api/banking';
import { firstDayOf, lastDayOf, type PeriodSpan } from '../../../src/calendar/periods';
import { plainDecimal } from '../../../src/money/cents';
import { spanAsked } from '../../reconciliation/tie-outs';
import { refusal } from '../../refusal';
import { requireRole, type Context } from '../../site';
import type { BankItemRow } from '../../store/migrations/010-banking';

import { bankAccountAsked, selectItems } from '../bank-store';

const MOST_LISTED = 50;

export async function listImports({ store, org }: Context): Promise<ListedImport[]> {
  const rows = await store.db
    .selectFrom('bank_import')
    .selectAll()
    .where('org', '=', org)
    .orderBy('number', 'desc')
    .limit(MOST_LISTED)
    .execute();
  return rows.map(({ number, date, user, name, added, count, credits, debits, removed_by }) => ({
    removed_by,
    number,
    date,
    user,
    name,
    added,
    count,
    credits: plainDecimal(credits),
    debits: plainDecimal(debits),
  }));
}

/** Only the latest, since a later import may have left out items that this one had brought. */
export async function removeImport(context: Context, number: number): Promise<{ removed: number }> {
  requireRole(context, 'treasury');
  const { store, org } = context;
  const latest = (await listImports(context)).find(({ removed_by }) => removed_by === '');
  if (latest?.number !== number)
    throw refusal(
      'K08',
      `Only the latest import can be removed, and ${latest ? `that is ${latest.number}` : 'there is none'}.`,
    );
  const matched = await selectItems(context)
    .where('import', '=', number)
    .where((eb) => eb.or([eb('payment', '<>', ''), eb('release_number', '<>', 0)]))
    .orderBy('number')
    .limit(1)
    .executeTakeFirst();
  if (matched)
    throw refusal(
      'K08',
      `Line ${matched.line} of import ${number} has ${matched.payment ? `cleared payment ${matched.payment}` : 'confirmed a deposit'}.`,
      {
        remedy: 'An import stays once the books rest on it.',
      },
    );
  for (const table of ['bank_item', 'bank_statement'] as const)
    await store.db.deleteFrom(table).where('org', '=', org).where('import', '=', number).execute();
  await store.db
    .updateTable('bank_import')
    .set({ removed_by: context.actor.name })
    .where('org', '=', org)
    .where('number', '=', number)
    .execute();
  return { removed: latest.added };
}

export const entryOfItem = ({ number, date, reference, description, amount }: BankItemRow): BankEntry => ({
  id: String(number),
  date,
  reference,
  description,
  amount: plainDecimal(amount),
});

export const itemsOfSpan = (
  context: Context,
  account: string,
  { from, to }: PeriodSpan,
): Promise<BankItemRow[]> =>
  selectItems(context)
    .where('account', '=', account)
    .where('date', '>=', firstDayOf(context.book.calendar, from))
    .where('date', '<=', lastDayOf(context.book.calendar, to))
    .orderBy('date')
    .orderBy('number')
    .execute();

/** As the statement that "Reconcile this range" takes. */
export async function statementItems(
  context: Context,
  asked: { account?: string | undefined; period?: string | undefined },
): Promise<BankEntry[]> {
  const { code } = await bankAccountAsked(context, asked.account);
  return (await itemsOfSpan(context, code, spanAsked(context, asked.period))).map(entryOfItem);
}
