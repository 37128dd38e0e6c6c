// From the bank's balance to the books', item by item.
import type { BankPosition } from '../../../src/api/banking';
import type { BankAccount } from '../../../src/banking/bank-accounts';
import { addDays, type IsoDate } from '../../../src/calendar/dates';
import { lastDayOf, type Period } from '../../../src/calendar/periods';
import { plainDecimal, type Cents } from '../../../src/money/cents';
import { filedBy, type Item } from '../../../src/reconciliation/items';
import { matchItems } from '../../../src/reconciliation/match';
import { groupedBy } from '../../cycle/follow-ups';
import { journalPosition } from '../../organizations/organizations';
import { spanAsked } from '../../reconciliation/tie-outs';
import type { Context } from '../../site';
import type { BankItemRow, DepositLineRow } from '../../store/migrations/010-banking';
import { loadTables } from '../../tables/table-store';
import { bankAccountAsked, selectItems, selectStatements } from '../bank-store';
import { depositLines } from '../deposits/deposit-lines';
import { pairDeposits } from '../deposits/waiting-deposits';
import { netOf } from '../formats/statement';
import { bankBalance } from '../statements/bank-balance';
import { bookEntries, type BookEntry } from './book-entries';

export const SECTIONS = {
  bank: 'Balance at the bank',
  transit: 'Deposits in transit',
  outstanding: 'Outstanding checks',
  books: 'Other items only in the books',
  unbooked: 'Items only at the bank',
  differing: 'Amounts that differ',
  unexplained: 'Not explained',
} as const;

export type Section = keyof typeof SECTIONS;

/** Its amount is what it adds to the bank's balance on the way to the books'. */
export interface Reconciling {
  readonly section: Section;
  readonly date: IsoDate;
  readonly reference: string;
  readonly description: string;
  readonly amount: Cents;
}

export interface BankReconciliation {
  readonly date: IsoDate;
  readonly imported: boolean;
  readonly book: Cents;
  readonly rows: readonly Reconciling[];
}

/** How far apart a bank's item and ours may be, where no number ties them. */
const DAYS = 10;
const PAPER = ['check', 'manual', 'warrant'];

/** Gives both sides of each deposit one ID. */
function depositIds(lines: readonly DepositLineRow[], items: readonly BankItemRow[], unreconciled: string) {
  const ofLine = new Map<number, { id: string; deposit: string; account: string }>();
  const [ofItem, held] = [new Map<number, string>(), new Set<string>()];
  const isOpen = (part: { release_number: number }) => part.release_number === 0;
  for (const { line, deposit, account, release_number } of lines)
    ofLine.set(line, { id: `deposit ${release_number}`, deposit, account });
  for (const item of items) if (!isOpen(item)) ofItem.set(item.number, `deposit ${item.release_number}`);
  for (const waiting of pairDeposits(
    lines.filter(isOpen),
    items.filter((item) => isOpen(item) && item.payment === ''),
  )) {
    const { account, deposit, key } = waiting;
    const id = `deposit ${account} ${key}`;
    for (const { line } of waiting.lines) ofLine.set(line, { id, deposit, account });
    for (const { number } of waiting.items) ofItem.set(number, id);
    if (waiting.lines.some(({ moved }) => moved === unreconciled)) held.add(id);
  }
  return { ofLine, ofItem, held };
}

export async function bankReconciliation(
  context: Context,
  account: BankAccount,
  period: Period,
  position: number,
): Promise<BankReconciliation> {
  const { book, today } = context;
  const tables = await loadTables(context);
  const end = lastDayOf(book.calendar, period);
  const date = end < today ? end : today;
  const statements = await selectStatements(context).where('account', '=', account.code).execute();
  const items = await selectItems(context).where('account', '=', account.code).orderBy('number').execute();
  const start = statements.map(({ first_day }) => first_day).sort()[0] ?? addDays(date, 1);
  const { ofLine, ofItem, held } = depositIds(
    await depositLines(context, tables),
    items,
    book.banking.unreconciled,
  );
  const entries = await bookEntries(context, tables, { account, period, position, deposits: ofLine });

  const rows: Reconciling[] = [];
  const list = (section: Section, { date: on, references, description }: BookEntry, amount: Cents) =>
    amount !== 0n && rows.push({ section, date: on, reference: references[0] ?? '', description, amount });
  const sectionOf = ({ id }: BookEntry) => (id.startsWith('deposit') ? 'transit' : 'books');
  const atBank = groupedBy(items, (item) =>
    item.payment ? `payment ${item.payment}` : (ofItem.get(item.number) ?? ''),
  );
  const loose: BookEntry[] = [];
  for (const entry of entries.values()) {
    const { id, payment, amount } = entry;
    const linked = atBank.get(id) ?? [];
    const reported = linked.filter((item) => item.date <= date);
    atBank.delete(id);
    if (reported.length > 0) list('differing', entry, amount - netOf(reported));
    else if (
      payment &&
      PAPER.includes(payment.kind) &&
      (linked.length > 0 || payment.ended_on === '' || payment.ended_on > date)
    )
      list('outstanding', entry, amount);
    else if (linked.length > 0) list(sectionOf(entry), entry, amount);
    else if (amount !== 0n && (held.has(id) || entry.date >= addDays(start, -DAYS))) loose.push(entry);
  }

  // What no number has tied is matched by amount and date, for this report alone.
  const theirs = [...atBank.values()].flat().filter((item) => item.date <= date && item.amount !== 0n);
  const matching = matchItems<BookEntry>(
    {
      ours: loose,
      theirs: theirs.map(({ number, date: on, reference, description, amount }) => ({
        id: String(number),
        date: on,
        references: [reference],
        description,
        amount,
      })),
    },
    { days: DAYS },
  );
  const left = [matching.unmatched, matching.undecided, ...matching.differing];
  for (const item of left.flatMap((sides) => sides.theirs)) list('unbooked', item, -item.amount);
  // Whatever the books had before the first statement is taken to be in its opening balance.
  const ours = left.flatMap((sides) => sides.ours).filter(({ id, date: on }) => on >= start || held.has(id));
  const [bank, total] = [bankBalance(statements, items, date), netOf([...entries.values()])];
  const gap = total - bank - netOf(rows) - netOf(ours);
  // So are opening balances that were keyed after it.
  const batches = filedBy(ours, (entry: Item) => (entry.id.startsWith('line') ? [entry.batch] : []));
  const opening = new Set(gap === 0n ? [] : [...batches.values()].find((own) => netOf(own) === -gap));
  for (const entry of ours) if (!opening.has(entry)) list(sectionOf(entry), entry, entry.amount);

  const unexplained = total - bank - netOf(rows);
  const cause =
    statements.length > 0 ? `From before ${start}, or a missing statement` : 'No statement has been imported';
  if (unexplained !== 0n)
    rows.push({ section: 'unexplained', date: '', reference: '', description: cause, amount: unexplained });
  rows.push({
    section: 'bank',
    date,
    reference: '',
    description: 'By the imported statements',
    amount: bank,
  });
  const order = Object.keys(SECTIONS);
  rows.sort(
    (a, b) =>
      order.indexOf(a.section) - order.indexOf(b.section) ||
      a.date.localeCompare(b.date) ||
      a.reference.localeCompare(b.reference),
  );
  return { date, imported: statements.length > 0, book: total, rows };
}

export async function bankPosition(
  context: Context,
  asked: { account?: string | undefined; period?: string | undefined },
): Promise<BankPosition> {
  const account = await bankAccountAsked(context, asked.account);
  const { date, imported, book, rows } = await bankReconciliation(
    context,
    account,
    spanAsked(context, asked.period).to,
    await journalPosition(context),
  );
  const parts = (Object.keys(SECTIONS) as Section[]).flatMap((section, place): BankPosition['parts'] => {
    const own = rows.filter((row) => row.section === section);
    return own.length > 0 || place < 3 ? [[SECTIONS[section], plainDecimal(netOf(own))]] : [];
  });
  return {
    date,
    imported,
    ledger: account.ledger,
    funds: account.record.funds ?? '',
    parts,
    book: plainDecimal(book),
  };
}
