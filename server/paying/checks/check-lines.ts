// How a batch's lines make up checks.
import { sum } from '../../../src/money/cents';
import { LARGEST_CHECK } from '../../../src/paying/edits';
import { payeeKey } from '../../../src/paying/payees';
import type { EditedLine } from '../../../src/posting/edit-line';
import { untaxedLine, type PaidLine } from '../register';

const MOST_LINES_ON_A_CHECK = 5;

export const totalOf = (lines: readonly { readonly amount: bigint }[]) =>
  sum(lines.map(({ amount }) => amount));

export const checkLine = (batch: string, { source, amount, fields }: EditedLine): PaidLine =>
  untaxedLine({
    batch,
    sequence: source.sequence,
    amount,
    fields: Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== '')),
  });

/** Lines in a row, with one TC and one payee, share a check. */
export function intoChecks(lines: readonly EditedLine[]): EditedLine[][] {
  const checks: EditedLine[][] = [];
  for (const line of lines) {
    const open = checks.at(-1) ?? [];
    const fits =
      open[0]?.fields.tc === line.fields.tc &&
      payeeKey(open[0].fields) === payeeKey(line.fields) &&
      open.length < MOST_LINES_ON_A_CHECK &&
      totalOf(open) + line.amount <= LARGEST_CHECK;
    if (fits) open.push(line);
    else checks.push([line]);
  }
  return checks;
}
