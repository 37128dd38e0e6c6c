// Tells the treasury of the cash that the books moved: each line whose TC has a treasury indicator, once.
import type { TreasuryFile } from '../../src/api/banking';
import { plainDecimal } from '../../src/money/cents';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { insertRows } from '../store/insert-rows';
import type { TreasuryFileRow, TreasuryLineRow } from '../store/migrations/010-banking';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { netOf } from './formats/statement';
import { linesWith, movedBy, treasuryFundOf } from './moving-lines';

const MOST_LISTED = 20;

export const selectTreasuryFiles = ({ store, org }: Context) =>
  store.db.selectFrom('treasury_file').selectAll().where('org', '=', org).orderBy('number', 'desc');

export async function waitingTransfers(
  context: Context,
): Promise<{ file: TreasuryFileRow; lines: TreasuryLineRow[] }> {
  const { org, store, book, today, actor } = context;
  const tables = await loadTables(context);
  const last = await selectTreasuryFiles(context).limit(1).executeTakeFirst();
  const number = (last?.number ?? 0) + 1;
  const tcs = new Map(
    tables
      .all('tc')
      .flatMap((tc) =>
        tc.treasury_interface
          ? [[tc.code ?? '', tc.treasury_interface + (tc.cash_indicator ?? '')] as const]
          : [],
      ),
  );
  const lines: TreasuryLineRow[] = [];
  for await (const page of linesWith(
    context,
    ({ bucket }) => bucket === book.banking.treasury,
    (query) => query.where('number', '>', last?.position ?? 0).where(oneOf(store, 'tc', [...tcs.keys()])),
  ))
    for (const line of page) {
      const [amount, treasury_fund] = [
        movedBy(line, book.banking.treasury),
        treasuryFundOf(context, tables, line.coding.fund),
      ];
      if (amount !== 0n)
        lines.push({
          org,
          line: line.number,
          file: number,
          treasury_fund,
          indicators: tcs.get(line.fields.tc ?? '') ?? '',
          amount,
        });
    }
  const paid_in = netOf(lines.filter(({ amount }) => amount > 0n));
  const position = await journalPosition(context);
  return {
    file: {
      org,
      number,
      date: today,
      user: actor.name,
      position,
      count: lines.length,
      paid_in,
      paid_out: paid_in - netOf(lines),
    },
    lines,
  };
}

const listed = ({ number, date, count, paid_in, paid_out }: TreasuryFileRow): TreasuryFile => ({
  number,
  date,
  count,
  paid_in: plainDecimal(paid_in),
  paid_out: plainDecimal(paid_out),
});

/** File 0, which comes first, is what waits. */
export async function listTreasuryFiles(context: Context): Promise<TreasuryFile[]> {
  const { file } = await waitingTransfers(context);
  return [{ ...file, number: 0 }, ...(await selectTreasuryFiles(context).limit(MOST_LISTED).execute())].map(
    listed,
  );
}

export async function sendTransfers(context: Context): Promise<TreasuryFile> {
  requireRole(context, 'treasury');
  const { file, lines } = await waitingTransfers(context);
  if (lines.length === 0)
    throw refusal('Q03', 'No transfer waits to be sent to the treasury.', {
      remedy: 'An earlier file can be had again by its number.',
    });
  await insertRows(context, 'treasury_file', [file]);
  await insertRows(context, 'treasury_line', lines);
  return listed(file);
}
