// Releases deposits. Each cash entry names the receipt that it follows, and the journal takes that once, so no receipt is
// released twice, whoever asks.
import type { Deposit, ManualRelease } from '../../../src/api/banking';
import { absolute, cents, groupedDecimal, plainDecimal } from '../../../src/money/cents';
import { CODING_FIELDS } from '../../../src/posting/line';
import { profileOf } from '../../../src/posting/profile';
import type { Tables } from '../../../src/tables/tables';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { groupedBy, postSuccessors, type Successor } from '../../cycle/follow-ups';
import type { StepRecord } from '../../cycle/step';
import { known } from '../../journal/dimensions';
import type { PostedLine } from '../../journal/posted-lines';
import { journalPosition } from '../../organizations/organizations';
import { refusal, Refusal } from '../../refusal';
import { requireRole, type Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import type { BankItemRow, DepositLineRow, DepositReleaseRow } from '../../store/migrations/010-banking';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { lastNumber, selectReleases } from '../bank-store';
import { netOf } from '../formats/statement';
import { CONFIRMATION, journalLinesOf, noteDepositLines } from './deposit-lines';
import { depositOf, sidesOf, waitingDepositAsked } from './research';
import {
  pairDeposits,
  unmatchedItems,
  waitingLines,
  worthWatching,
  type WaitingDeposit,
} from './waiting-deposits';

interface Releasing extends WaitingDeposit {
  readonly status: DepositReleaseRow['status'];
}

const CARRIED = [...CODING_FIELDS, 'doc', 'deposit', 'deposit_location'] as const;

function cashEntry(
  { book }: Context,
  tables: Tables,
  of: PostedLine,
  { account, amount }: DepositLineRow,
): Successor {
  const { confirmation: tc, cash } = book.banking;
  const fields: KeyedFields = { tc, amount: plainDecimal(absolute(amount)) };
  for (const field of CARRIED) if (of.fields[field]) fields[field] = of.fields[field];
  if (account) fields.deposit_account = account;
  if (amount < 0n) fields.reverse = 'R';
  if (profileOf(book, tables, tc)?.hasOpenAccount)
    fields.account = tables.get('bank_account', account)?.account ?? cash;
  return { of, fields };
}

/**
 * Marks each released line and item, for the caller to store. A deposit whose cash entry is refused stays as it was, with
 * the finding on the record.
 */
async function release(
  context: Context,
  record: StepRecord,
  deposits: readonly Releasing[],
  reason = '',
): Promise<DepositReleaseRow[]> {
  const { store, org, book, today, actor } = context;
  if (deposits.length === 0) return [];
  const tables = await loadTables(context);
  const heldOf = ({ lines }: Releasing) => lines.filter(({ moved }) => moved === book.banking.unreconciled);
  const posted = await journalLinesOf(context, deposits.flatMap(heldOf));
  const groups = deposits.map((deposit) =>
    heldOf(deposit).map((line) => cashEntry(context, tables, known(posted, line.line), line)),
  );
  const before = await journalPosition(context);
  await postSuccessors(context, record, {
    kind: CONFIRMATION,
    header: { description: reason ? 'Deposit released by hand' : 'Deposits confirmed' },
    groups,
  });
  const entries = await store.db
    .selectFrom('journal_line')
    .select(['origin_line', 'batch'])
    .where('org', '=', org)
    .where('number', '>', before)
    .execute();
  const batches = new Map(entries.map(({ origin_line, batch }) => [origin_line, batch]));

  let number = await lastNumber(context, 'deposit_release');
  const done = deposits.filter((deposit) => heldOf(deposit).every(({ line }) => batches.has(line)));
  const rows = done.map((each): DepositReleaseRow => {
    const { account, deposit, key, status, lines, items } = each;
    number++;
    for (const part of [...lines, ...items]) part.release_number = number;
    const batch = batches.get(heldOf(each)[0]?.line ?? -1) ?? '';
    return {
      org,
      number,
      account,
      deposit,
      key,
      status,
      ...sidesOf(each),
      date: today,
      user: actor.name,
      reason,
      batch,
      run: 0,
    };
  });
  await insertRows(context, 'deposit_release', rows);
  return rows;
}

function statusOf(deposit: WaitingDeposit, releasedBefore: boolean): Releasing | undefined {
  const { lines, items } = deposit;
  const book = netOf(lines);
  if (lines.length === 0) return undefined;
  if (items.length > 0) return netOf(items) === book ? { ...deposit, status: 'Y' } : undefined;
  // Without the bank's word, cash moves between funds only to correct a deposit that it has confirmed.
  const cancel = [...groupedBy(lines, ({ fund }) => fund).values()].every((own) => netOf(own) === 0n);
  return book === 0n && (cancel || releasedBefore) ? { ...deposit, status: 'A' } : undefined;
}

/** Marks the items that it takes, for the caller to store. */
export async function matchDeposits(
  context: Context,
  record: StepRecord,
  unmatched: readonly BankItemRow[],
): Promise<DepositReleaseRow[]> {
  const lines = await waitingLines(context, await loadTables(context));
  const waiting = await worthWatching(context, pairDeposits(lines, unmatched));
  const releases = await selectReleases(context)
    .where(
      oneOf(
        context.store,
        'key',
        waiting.map(({ key }) => key),
      ),
    )
    .execute();
  const earlier = groupedBy(releases, ({ account, key }) => `${account} ${key}`);
  const late: DepositReleaseRow[] = [];
  const ready = waiting.flatMap((deposit) => {
    const { account, key, items } = deposit;
    const before = earlier.get(`${account} ${key}`);
    // The bank's word on a deposit that was released by hand is that deposit's, and must not confirm a second one.
    const short =
      items.length > 0 && before?.find(({ book, bank }) => book - bank === netOf(items) && book !== bank);
    if (!short) return statusOf(deposit, before?.some(({ status }) => status !== 'A') ?? false) ?? [];
    late.push({ ...short, bank: short.book, bank_date: short.bank_date || (items[0]?.date ?? '') });
    for (const item of items) item.release_number = short.number;
    return [];
  });
  await insertRows(context, 'deposit_release', late, ['org', 'number']);
  const released = await release(context, record, ready);
  await noteDepositLines(context, lines);
  return released;
}

/** It releases the books' amount. Any difference from the bank's stays on the bank reconciliation. */
export async function releaseByHand(context: Context, asked: ManualRelease): Promise<Deposit> {
  requireRole(context, 'treasury');
  const reason = asked.reason.trim();
  if (reason === '' || reason.length > 200)
    throw refusal('Q02', 'A release by hand needs its reason, in up to 200 characters.', { field: 'reason' });
  const tables = await loadTables(context);
  const lines = await waitingLines(context, tables);
  const waiting = await worthWatching(context, pairDeposits(lines, await unmatchedItems(context)));
  const deposit = await waitingDepositAsked(context, waiting, asked);
  const book = netOf(deposit.lines);
  if (asked.amount !== undefined && cents(asked.amount) !== book)
    throw refusal(
      'Q05',
      `Deposit ${deposit.deposit} is now ${groupedDecimal(book)} in the books, not ${groupedDecimal(cents(asked.amount))}.`,
    );
  const free = waiting
    .filter((each) => each === deposit || (each.account === deposit.account && each.lines.length === 0))
    .flatMap(({ items }) => items);
  const more = (asked.items ?? []).map((number) => {
    const item = free.find((each) => each.number === number);
    if (!item) throw refusal('K08', `Bank item ${number} is not an unmatched credit of this bank account.`);
    return item;
  });
  const record: StepRecord = { batches: [], findings: [] };
  const items = [...new Set([...deposit.items, ...more])];
  const [row] = await release(context, record, [{ ...deposit, items, status: 'M' }], reason);
  if (!row) throw new Refusal(record.findings);
  await noteDepositLines(context, lines);
  await insertRows(context, 'bank_item', items, ['org', 'number']);
  return depositOf(context, tables, row);
}
