// A claim schedule's face sheet: what is charged where, who is to be paid, and the place to sign.
import { groupedDecimal, sum, type Cents } from '../../../src/money/cents';
import { ownBankAccounts } from '../../../src/tables/own-records';
import { groupedBy } from '../../cycle/follow-ups';
import { replenishes } from '../claims/claim-schedules';
import type { Payment } from '../register';
import type { Sender } from './advice';
import { FOOT, LEFT, RIGHT, type Paper } from './paper';

export function drawFaceSheet(
  paper: Paper,
  { name, book, tables }: Sender,
  payments: readonly Payment[],
): void {
  const { run = '', issued_on = '', status } = payments[0] ?? {};
  const lines = payments.flatMap((payment) => payment.lines);
  let y = FOOT;
  function makeRoom(height: number): void {
    if (y + height <= FOOT) return;
    paper.newPage();
    paper.put(`Claim schedule ${run}`, LEFT, 50, { size: 16, bold: true });
    paper.put(`${name}. ${status === 'paid' ? 'Paid' : 'Filed'} on ${issued_on}.`, LEFT, 72);
    y = 105;
  }
  function row(words: string, figure: Cents | string, bold = false): void {
    makeRoom(16);
    paper.put(words, LEFT, y, { bold, width: 420 });
    paper.put(typeof figure === 'string' ? figure : groupedDecimal(figure), RIGHT, y, { bold, right: true });
    y += 16;
  }
  function section(title: string, rows: readonly (readonly [string, Cents])[]): void {
    row(title, 'Amount', true);
    paper.rule(y - 4);
    for (const [words, amount] of rows) row(words, amount);
    paper.rule(y - 4);
    row('Total of the schedule', sum(rows.map(([, amount]) => amount)), true);
    y += 20;
  }

  const charges = groupedBy(
    lines,
    ({ fields: { year = '', appropriation = '', fund } }) =>
      `Fund ${fund}, year ${year}, appropriation ${appropriation} ${tables.get('appropriation', year, appropriation)?.title ?? ''}`,
  );
  section(
    'Charged to',
    [...charges].map(([words, own]) => [words, sum(own.map(({ amount }) => amount))]),
  );
  const withheld = sum(lines.map(({ federal, state }) => federal + state));
  section('Claimant', [
    ...payments.map(({ payee, amount }, at) => [`${at + 1}.  ${payee}`, amount] as const),
    ...(withheld === 0n ? [] : [['Tax withheld', withheld] as const]),
  ]);
  const accounts = lines.some((line) => replenishes({ book }, line)) ? ownBankAccounts(book, tables) : [];
  if (accounts.length > 0)
    row(`The revolving fund is repaid to agency checking account ${accounts.join(' or ')}.`, '');
  makeRoom(80);
  paper.put(
    'I certify that these claims are correct, are proper charges to these appropriations, and have not been paid before.',
    LEFT,
    y,
  );
  for (const [label, from, to] of [
    ['Signature and title', LEFT, 380],
    ['Date', 420, RIGHT],
  ] as const) {
    paper.rule(y + 55, from, to);
    paper.put(label, from, y + 60, { size: 8 });
  }
}
