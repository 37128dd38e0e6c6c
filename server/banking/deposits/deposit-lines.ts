// The books' side of deposits. It is read from the journal, so no way of posting a receipt can miss it.
import { usualBankAccount } from '../../../src/banking/bank-accounts';
import type { Book } from '../../../src/books/book';
import type { Tables } from '../../../src/tables/tables';
import { mainPart } from '../../../src/tags/codes';
import { linesNumbered, type PostedLine } from '../../journal/posted-lines';
import { journalPosition } from '../../organizations/organizations';
import type { Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import type { DepositLineRow } from '../../store/migrations/010-banking';
import { linesWith, movedBy } from '../moving-lines';

/** The origin of a cash entry, and the source of its batch. */
export const CONFIRMATION = 'deposit';

/** A held receipt with no deposit number goes by its document's. */
export function depositNumberOf(book: Book, line: PostedLine): string | undefined {
  const { deposit, doc } = line.fields;
  if (deposit || movedBy(line, book.banking.unreconciled) === 0n) return deposit;
  return doc ? mainPart(book, 'doc', doc) : line.batch;
}

/** A receipt that went straight to cash is a deposit too, if it has a number. */
function depositLineOf({ book, org }: Context, tables: Tables, line: PostedLine): DepositLineRow | undefined {
  const { deposit, deposit_account: account = '' } = line.fields;
  const { unreconciled } = book.banking;
  if (line.origin?.kind === CONFIRMATION) return undefined;
  const debited = line.effects.find(
    ({ ledger, bucket, sign }) =>
      ledger === 'GL' && sign === 1 && tables.get('account', bucket)?.cash === 'yes',
  );
  const moved = movedBy(line, unreconciled) !== 0n ? unreconciled : deposit && debited?.bucket;
  if (!moved) return undefined;
  return {
    org,
    line: line.number,
    account,
    moved,
    deposit: depositNumberOf(book, line) ?? '',
    fund: line.coding.fund,
    date: line.postedOn,
    amount: movedBy(line, moved),
    release_number: 0,
  };
}

/** The journal line of each row that is not yet stored, which saves reading it twice. */
const unnoted = new WeakMap<DepositLineRow, PostedLine>();

/** Those that have posted since the last write noted them. */
async function unnotedLines(context: Context, tables: Tables): Promise<DepositLineRow[]> {
  const { store, org, book } = context;
  const noted = await store.db
    .selectFrom('deposit_position')
    .select('position')
    .where('org', '=', org)
    .executeTakeFirst();
  const rows: DepositLineRow[] = [];
  for await (const lines of linesWith(
    context,
    ({ bucket, sign }) =>
      bucket === book.banking.unreconciled || (sign === 1 && tables.get('account', bucket)?.cash === 'yes'),
    (query) => query.where('number', '>', noted?.position ?? 0).where('origin_kind', '<>', CONFIRMATION),
  ))
    for (const line of lines) {
      const row = depositLineOf(context, tables, line);
      if (row) unnoted.set(row, line);
      if (row) rows.push(row);
    }
  return rows;
}

export async function journalLinesOf(
  { store, org }: Context,
  rows: readonly DepositLineRow[],
): Promise<Map<number, PostedLine>> {
  const stored = await linesNumbered(
    store,
    org,
    rows.filter((row) => !unnoted.has(row)).map(({ line }) => line),
  );
  return new Map(
    [...stored, ...rows.flatMap((row) => unnoted.get(row) ?? [])].map((line) => [line.number, line]),
  );
}

/** Takes all that `depositLines` gave in this write, and stores those that are new or have been released. */
export async function noteDepositLines(context: Context, rows: readonly DepositLineRow[]): Promise<void> {
  const changed = rows.flatMap((row) => {
    const posted = unnoted.get(row);
    // Until its release, a line that names no bank account follows the table.
    return row.release_number > 0
      ? row
      : posted
        ? { ...row, account: posted.fields.deposit_account ?? '' }
        : [];
  });
  await insertRows(context, 'deposit_line', changed, ['org', 'line']);
  await insertRows(
    context,
    'deposit_position',
    [{ org: context.org, position: await journalPosition(context) }],
    ['org'],
  );
}

const selectDepositLines = ({ store, org }: Context) =>
  store.db.selectFrom('deposit_line').selectAll().where('org', '=', org).orderBy('line');
type LineQuery = ReturnType<typeof selectDepositLines>;

/** The stored lines that the query keeps, and all that are not yet stored. Each has its bank account, if one fits. */
export async function depositLines(
  context: Context,
  tables: Tables,
  narrowed = (query: LineQuery) => query,
): Promise<DepositLineRow[]> {
  const lines = [
    ...(await narrowed(selectDepositLines(context)).execute()),
    ...(await unnotedLines(context, tables)),
  ];
  for (const line of lines)
    line.account ||= usualBankAccount(context.book, tables, line.moved, line.fund)?.code ?? '';
  return lines;
}
