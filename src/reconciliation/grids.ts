// Tie-outs and reconciliations as titled tables, for a sheet or the terminal.
import type { Causes, ListedItem, Reconciliation, StatementItem, TieOuts } from '../api/reconciliation';
import type { Grid, GridColumn } from '../api/reports';
import { cents, groupedDecimal, plainDecimal } from '../money/cents';
import type { Sides } from './items';

const column = (title: string, kind: GridColumn['kind'], width?: number): GridColumn => ({
  name: title.toLowerCase().replaceAll(' ', '_'),
  title,
  kind,
  width,
});
const grouped = (amount: string) => groupedDecimal(cents(amount));

export function verdictOf({ tie_outs }: TieOuts): string {
  const failed = tie_outs.filter(({ ties }) => !ties).length;
  return failed === 0 ? 'Everything ties' : `Differences in ${failed} of ${tie_outs.length}`;
}

export function tieOutGrid(result: TieOuts, org: string): Grid {
  const { period, position, tie_outs } = result;
  return {
    title: 'Tie-outs',
    heading: [
      ['Books', `organization ${org}, through ${period}, journal position ${position}`],
      ['Result', verdictOf(result)],
    ],
    columns: [
      column('Tie-out', 'code', 36),
      column('Fund', 'code'),
      column('Account or appropriation', 'text', 42),
      ...['Ledger', 'Compared with', 'Accruals and closing', 'Difference'].map((title) =>
        column(title, 'amount'),
      ),
    ],
    groups: [{ column: 'tie-out', named: true }],
    untotalled: true,
    rows: tie_outs.flatMap(({ title, rows }) =>
      rows.map((row) => [title, row.fund, row.title, row.ledger, row.other, row.expected, row.difference]),
    ),
  };
}

export function causesGrid({ title, period, row, unexplained, lines }: Causes): Grid {
  const heading: [string, string][] = [
    ['Tie-out', title],
    ['Selection', `${row.title}, fund ${row.fund}, through ${period}`],
  ];
  if (unexplained !== '0.00')
    heading.push([
      'Caused by no line',
      `${grouped(unexplained)}. Have the books checked with fundsheet verify.`,
    ]);
  return {
    title: `The lines behind a difference of ${grouped(row.difference)}`,
    heading,
    columns: [
      column('Transaction', 'code', 24),
      column('Posted', 'date'),
      column('Period', 'code', 9),
      column('TC', 'code', 5),
      column('Difference', 'amount'),
      column('Document', 'code', 14),
      column('Description', 'text', 40),
    ],
    rows: lines.map((line) => [
      line.transaction,
      line.posted_on,
      line.period,
      line.tc,
      line.difference,
      line.doc,
      line.description,
    ]),
  };
}

export const STATEMENT_HEADINGS = {
  date: 'Date',
  reference: 'Reference',
  description: 'Description',
  amount: 'Amount',
};

export function statementGrid(title: string, items: readonly StatementItem[]): Grid {
  return {
    title,
    heading: [['Signs', 'What our ledger debits is positive']],
    columns: [
      column(STATEMENT_HEADINGS.date, 'date'),
      column(STATEMENT_HEADINGS.reference, 'code', 18),
      column(STATEMENT_HEADINGS.description, 'text', 44),
      column(STATEMENT_HEADINGS.amount, 'amount'),
    ],
    rows: items.map(({ date, reference, description, amount }) => [date, reference, description, amount]),
  };
}

/** The parts that must add up to the difference, each with its number of items. */
export function proofParts({ proof, unmatched, differing, undecided }: Reconciliation) {
  return [
    { title: 'Only ours', count: unmatched.ours.length, amount: proof.only_ours },
    { title: 'Only theirs', count: unmatched.theirs.length, amount: proof.only_theirs },
    { title: 'Differing', count: differing.length, amount: proof.differing },
    { title: 'To decide', count: undecided.ours.length + undecided.theirs.length, amount: proof.undecided },
  ];
}

const MOST_NAMED = 3;

/** For each undecided item of one side, what it might be matched with. */
function offerWords({ offers }: Reconciliation, side: 'ours' | 'theirs'): Map<string, string> {
  const named = new Map<string, string[]>();
  for (const offer of offers) {
    const others = side === 'ours' ? offer.theirs.map((id) => `row ${id}`) : offer.ours;
    const words =
      others.length > MOST_NAMED ? `${others[0]} and ${others.length - 1} more` : others.join(' + ');
    for (const id of offer[side]) if (!named.get(id)?.push(words)) named.set(id, [words]);
  }
  return new Map(
    [...named].map(([id, ways]) => [
      id,
      `May be ${ways.slice(0, MOST_NAMED).join(', or ')}${ways.length > MOST_NAMED ? ', or others' : ''}`,
    ]),
  );
}

/** Each item is on one row, so the sheet's own subtotals of the difference repeat the proof. */
export function reconciliationGrid(result: Reconciliation, org: string): Grid {
  const { account, fund, period, position, proof, differing, matched, unmatched, undecided } = result;
  const rowsOf = (
    outcome: string,
    { ours, theirs }: Sides<ListedItem>,
    reasonOf: (side: 'ours' | 'theirs', id: string) => string,
    number = '',
  ) => [
    ...ours.map(({ id, date, reference, amount, description }) => {
      return [outcome, number, id, date, reference, amount, '', amount, reasonOf('ours', id), description];
    }),
    ...theirs.map(({ id, date, reference, amount, description }) => {
      const share = plainDecimal(-cents(amount));
      return [
        outcome,
        number,
        `Row ${id}`,
        date,
        reference,
        '',
        amount,
        share,
        reasonOf('theirs', id),
        description,
      ];
    }),
  ];
  const matches = (outcome: string, list: Reconciliation['matched'], first: number) =>
    list.flatMap((match, place) => rowsOf(outcome, match, () => match.reason, String(first + place)));
  const offered = { ours: offerWords(result, 'ours'), theirs: offerWords(result, 'theirs') };
  const parts = proofParts(result).map(({ title, amount }) => `${title.toLowerCase()} ${grouped(amount)}`);
  return {
    title: `Reconciliation of account ${account}`,
    heading: [
      [
        'Books',
        `organization ${org}, ${fund ? `fund ${fund}` : 'every fund'}, ${period}, journal position ${position}`,
      ],
      [
        'Difference',
        `ledger ${grouped(proof.ours)} less statement ${grouped(proof.theirs)} is ${grouped(proof.difference)}`,
      ],
      ['Proof', `${parts.join('; ')}; unexplained ${grouped(proof.unexplained)}`],
    ],
    columns: [
      column('Result', 'code', 12),
      column('Match', 'code', 7),
      column('Transaction or row', 'code', 23),
      column('Date', 'date'),
      column('Reference', 'code', 16),
      ...['Ledger', 'Statement', 'Difference'].map((title) => column(title, 'amount', 15)),
      column('Reason', 'text', 48),
      column('Description', 'text', 40),
    ],
    groups: [{ column: 'result', named: true }],
    rows: [
      rowsOf('Only ours', { ...unmatched, theirs: [] }, () => 'Not on the statement'),
      rowsOf('Only theirs', { ...unmatched, ours: [] }, () => 'Not in the ledger'),
      matches('Differing', differing, 1),
      rowsOf('To decide', undecided, (side, id) => offered[side].get(id) ?? 'One of many alike'),
      matches('Matched', matched, differing.length + 1),
    ].flat(),
  };
}
