// How a file's statements join those that were imported before: what they repeat, and what is missing between.
import { newItems } from '../../../src/banking/new-items';
import { finding, type Finding } from '../../../src/edits/finding';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import type { BankItemRow, BankStatementRow } from '../../store/migrations/010-banking';
import { selectItems, selectStatements } from '../bank-store';
import { netOf, type Statement } from '../formats/statement';

export interface Part {
  readonly statement: Statement;
  readonly row: BankStatementRow;
  readonly items: readonly BankItemRow[];
}

const identity = ({ first_day, last_day, opening, closing }: BankStatementRow) =>
  [first_day, last_day, opening, closing].join(' ');

/** A second statement of one day that opens where the first closed has none of its items, however alike they look. */
function continued(
  row: BankStatementRow,
  earlier: readonly BankStatementRow[],
): BankStatementRow | undefined {
  const { opening, closing, first_day, last_day } = row;
  if (
    opening === '' ||
    opening === closing ||
    earlier.some((each) => each.closing === closing && each.last_day >= last_day)
  )
    return undefined;
  return earlier.findLast(
    (each) => each.closing === opening && each.opening !== opening && each.last_day === first_day,
  );
}

function itemsOfDays(context: Context, account: string, days: readonly string[]) {
  const sorted = days.toSorted();
  return selectItems(context)
    .where('account', '=', account)
    .where('date', '>=', sorted[0] ?? '')
    .where('date', '<=', sorted.at(-1) ?? '');
}

/** The statements that bring anything, each with only its new items. */
export async function newParts(context: Context, parts: readonly Part[]): Promise<Part[]> {
  const kept: Part[] = [];
  for (const [account, own] of groupedBy(parts, ({ row }) => row.account)) {
    const earlier = await selectStatements(context).where('account', '=', account).execute();
    const stored = await itemsOfDays(
      context,
      account,
      own.flatMap(({ row }) => [row.first_day, row.last_day]),
    ).execute();
    const byDay = groupedBy(stored, ({ date }) => date);
    const known = new Set(earlier.map(identity));
    const [answered, seen] = [new Set<BankItemRow>(), new Map<string, readonly BankItemRow[]>()];
    for (const part of own) {
      const { row, items } = part;
      const first = continued(row, earlier);
      // A bank may divide a day's items among several parts of one file. So a part repeats another only with its balances.
      const twin = row.closing === '' ? undefined : seen.get(identity(row));
      const compared = [...new Set(items.map(({ date }) => date))]
        .flatMap((date) => byDay.get(date) ?? [])
        .filter((item) => item.import !== first?.import && !answered.has(item));
      const { added, repeated } = newItems(items, [...(twin ?? []), ...compared]);
      for (const item of repeated) answered.add(item);
      seen.set(identity(row), [...new Set([...(twin ?? []), ...added, ...repeated])]);
      if (added.length > 0 || !known.has(identity(row))) kept.push({ ...part, items: added });
      known.add(identity(row));
    }
  }
  return kept.sort((a, b) => a.row.place - b.row.place);
}

/** Once the parts are stored: each day's last closing balance must follow from the one before it. */
export async function gapFindings(context: Context, parts: readonly Part[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [account, own] of groupedBy(parts, ({ row }) => row.account)) {
    const closed = await selectStatements(context)
      .where('account', '=', account)
      .where('closing', '<>', '')
      .execute();
    const days = [...new Map(closed.map((row) => [row.last_day, row])).values()];
    const lines = new Map(own.map(({ row, statement }) => [`${row.import} ${row.place}`, statement.line]));
    for (const [place, row] of days.entries()) {
      const [before, line] = [days[place - 1], lines.get(`${row.import} ${row.place}`)];
      if (!before || !line) continue;
      const between = itemsOfDays(context, account, [before.last_day, row.last_day]).where(
        'date',
        '>',
        before.last_day,
      );
      const expected = cents(before.closing) + netOf(await between.clearSelect().select('amount').execute());
      if (expected === cents(row.closing)) continue;
      const [found, given] = [expected, cents(row.closing)].map(groupedDecimal);
      const message = `the balance of ${before.last_day} and the items since come to ${found}, but the balance of ${row.last_day} is ${given}.`;
      findings.push(finding('K06', `Line ${line}: ${message}`, { row: line }));
    }
  }
  return findings;
}
