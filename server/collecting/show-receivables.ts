// Receivables as the pane and the command line list them.
import type { ReceivableDesk, ReceivableDetail, ReceivableSummary } from '../../src/api/collecting';
import { plainDecimal, sum } from '../../src/money/cents';
import { documentBalance } from '../../src/posting/documents';
import { groupedBy } from '../cycle/follow-ups';
import { documentOf, selectDocuments } from '../journal/document-store';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import {
  balanceOf,
  HAS_BALANCE,
  kindOf,
  namedDocument,
  owedOn,
  partsOf,
  readReceivable,
  readReceivables,
  type Move,
  type Part,
  type Receivable,
} from './receivables';

const CHARGE_TITLES = { interest: 'Interest', fee: 'Late fee' };

function wordsFor({ charge }: Part, { what, amount, line }: Move): string {
  if (what === 'collected') return amount < 0n ? 'Payment' : 'Payment returned or reversed';
  if (what === 'written off') return amount < 0n ? 'Written off' : 'Write-off reversed';
  if (charge && line.origin) return CHARGE_TITLES[charge.kind];
  return what === 'opened' ? 'Billed' : 'Adjustment';
}

/** One entry that was spread over several parts, such as a payment, is one row. */
export function activityOf(receivable: Receivable) {
  const rows = partsOf(receivable)
    .flatMap((part) => part.moves.map((move) => ({ ...move, words: wordsFor(part, move) })))
    .filter(({ what }) => what !== 'reclassified')
    .sort((a, b) => a.date.localeCompare(b.date) || a.line.number - b.line.number);
  return [...groupedBy(rows, ({ line, date, words }) => `${line.batch} ${date} ${words}`).values()].flatMap(
    (own) =>
      own.slice(0, 1).map(({ date, words, line }) => ({
        date,
        what: words,
        batch: line.batch,
        amount: sum(own.map(({ amount }) => amount)),
      })),
  );
}

const summaryOf = (receivable: Receivable): ReceivableSummary => ({
  doc: receivable.number,
  vendor: receivable.vendor,
  customer: receivable.customer,
  description: receivable.first.description,
  date: receivable.first.docDate,
  due: receivable.due,
  days_late: receivable.daysLate,
  principal: plainDecimal(balanceOf(receivable.principal)),
  charges: plainDecimal(balanceOf(receivable.charges)),
  transferred_on: receivable.transferredOn,
});

export async function unidentifiedReceipts(context: Context) {
  const { store, org, book } = context;
  const account = (await loadTables(context)).get('tc', book.collecting.unidentified)?.credit1 ?? '';
  const rows = await selectDocuments(store, org)
    .where(oneOf(store, 'document.account', [account]))
    .where(HAS_BALANCE)
    .orderBy('doc')
    .execute();
  return rows.map(documentOf);
}

/** A search for a whole document number also finds one that has been paid. */
export async function listReceivables(
  context: Context,
  search = '',
  most = Infinity,
): Promise<ReceivableDesk> {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (...texts: string[]) => words.every((word) => texts.join(' ').toLowerCase().includes(word));
  let found = (await readReceivables(context, { balancesOnly: true }))
    .filter(({ number, vendor, customer, first }) => matches(number, vendor, customer, first.description))
    .sort((a, b) => a.due.localeCompare(b.due));
  if (found.length === 0 && words.length === 1)
    found = await readReceivables(context, { numbers: [namedDocument(context, search).number] });
  return {
    receivables: found.slice(0, most).map(summaryOf),
    count: found.length,
    owed: plainDecimal(sum(found.map(owedOn))),
    unidentified: (await unidentifiedReceipts(context))
      .filter(({ doc, description }) => matches(doc, description))
      .slice(0, most)
      .map((receipt) => ({
        doc: receipt.doc,
        date: receipt.docDate,
        description: receipt.description,
        balance: plainDecimal(documentBalance(receipt)),
      })),
  };
}

export async function showReceivable(context: Context, typed: string): Promise<ReceivableDetail> {
  const receivable = await readReceivable(context, typed);
  return {
    ...summaryOf(receivable),
    kind: kindOf(context, await loadTables(context), receivable.first)?.title ?? '',
    parts: partsOf(receivable).map(({ doc, charge, balance }) => ({
      doc,
      title: charge ? CHARGE_TITLES[charge.kind] : 'Principal',
      balance: plainDecimal(balance),
    })),
    activity: activityOf(receivable).map((row) => ({ ...row, amount: plainDecimal(row.amount) })),
  };
}
