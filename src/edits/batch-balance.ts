// The lines' count and total against the header slip.
import { absolute, groupedDecimal, type Cents } from '../money/cents';
import { readAmount } from '../money/typed-amount';
import { MOST_LINES_IN_A_BATCH, type KeyedHeader, type KeyedLine } from '../tags/keyed-line';
import { finding, type Finding } from './finding';

export interface BatchTotals {
  readonly count: number;
  /** Without regard to sign. */
  readonly amount: Cents;
  readonly net: Cents;
}

export function batchTotals(lines: readonly KeyedLine[]): BatchTotals {
  let [amount, net] = [0n, 0n];
  for (const { fields } of lines) {
    const keyed = readAmount(fields.amount ?? '') ?? 0n;
    amount += absolute(keyed);
    net += fields.reverse?.toUpperCase() === 'R' ? -absolute(keyed) : keyed;
  }
  return { count: lines.length, amount, net };
}

export function batchBalanceFindings(header: KeyedHeader, totals: BatchTotals): Finding[] {
  const findings: Finding[] = [];
  if (totals.count === 0) findings.push(finding('B06', 'The batch has no lines.'));
  if (totals.count > MOST_LINES_IN_A_BATCH)
    findings.push(finding('B06', `The batch has ${totals.count} lines, and the limit is 99,999.`));

  const count = header.count?.trim().replaceAll(',', '') ?? '';
  if (!/^\d*$/.test(count))
    findings.push(finding('B07', `"${header.count}" is not a count of lines.`, { field: 'header.count' }));
  else if (count !== '' && Number(count) !== totals.count) {
    findings.push(
      finding('B01', `The header counts ${Number(count)} lines, and the batch has ${totals.count}.`, {
        field: 'header.count',
      }),
    );
  }
  for (const [name, title, computed] of [
    ['amount', 'amount', totals.amount],
    ['net_amount', 'net amount', totals.net],
  ] as const) {
    const text = header[name]?.trim() ?? '';
    const entered = readAmount(text);
    const field = `header.${name}`;
    if (text !== '' && entered === undefined)
      findings.push(finding('B07', `"${text}" is not dollars and cents.`, { field }));
    if (entered === undefined || entered === computed) continue;
    const gap = groupedDecimal(absolute(entered - computed));
    findings.push(
      finding(
        'B02',
        `The header’s ${title} is ${groupedDecimal(entered)}, and the lines total ${groupedDecimal(computed)}: a difference of ${gap}.`,
        { field },
      ),
    );
  }
  return findings;
}
