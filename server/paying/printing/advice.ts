// A remittance advice: what a payment is for. It is a check's stub, or a page of its own.
import { groupedDecimal, sum, type Cents } from '../../../src/money/cents';
import type { Tables } from '../../../src/tables/tables';
import { wrapped } from '../../reports/formats/printed-text';
import type { Payment } from '../register';
import { FOOT, LEFT, RIGHT, type Paper } from './paper';

const [LEADING, MESSAGE_LETTERS] = [14, 95];

export interface Sender {
  readonly name: string;
  readonly tables: Tables;
}

/** A person's vendor number may hold a Social Security number, so it is never printed. */
const printedVendor = ({ tables }: Sender, { vendor }: Payment) =>
  ['1', 'I'].includes(tables.get('vendor', vendor)?.type ?? '') ? '' : vendor;

export function drawPayee(paper: Paper, { payee, address }: Payment, x: number, y: number): void {
  for (const [at, line] of [payee, ...address.split('\n')].entries())
    paper.put(line, x, y + at * 12, { bold: at === 0, width: 300 });
}

/** Goes on to further pages, which start at `restart`. */
export function drawAdvice(
  paper: Paper,
  sender: Sender,
  payment: Payment,
  top: number,
  restart: () => number,
): void {
  const { number, issued_on, payee, lines, amount } = payment;
  let y = top;
  const row = (cells: readonly string[], figure: string, bold = false) => {
    const places = [
      [LEFT, 100],
      [148, 75],
      [228, 60],
      [293, 40],
      [338, 145],
    ] as const;
    for (const [at, [x, width]] of places.entries())
      paper.put(cells[at] ?? '', x, y, { size: 9, bold, width });
    paper.put(figure, RIGHT, y, { size: 9, bold, right: true });
    y += LEADING;
  };
  const heading = () => {
    paper.put(sender.name, LEFT, y, { bold: true, width: 280 });
    paper.put(`Remittance advice ${number}`, RIGHT, y, { bold: true, right: true });
    paper.put([printedVendor(sender, payment), payee].filter(Boolean).join('  '), LEFT, y + LEADING, {
      size: 9,
      width: 430,
    });
    paper.put(issued_on, RIGHT, y + LEADING, { size: 9, right: true });
    y += LEADING * 2.7;
    row(['Invoice', 'Document', 'Date', 'Fund', 'Description'], 'Amount', true);
    paper.rule(y - 4);
  };
  const makeRoom = (rows: number) => {
    if (y + rows * LEADING <= FOOT) return;
    y = restart();
    heading();
  };
  const total = (label: string, figure: Cents, bold = false) =>
    row(['', '', '', '', label], groupedDecimal(figure), bold);

  heading();
  for (const { fields, amount: paid } of lines) {
    makeRoom(1);
    const { invoice = '', doc = '', doc_date = '', fund = '', description = '' } = fields;
    row(
      [invoice, doc, doc_date, fund, description.length > 42 ? `${description.slice(0, 41)}…` : description],
      groupedDecimal(paid),
    );
  }
  const code = lines.findLast(({ fields }) => fields.message)?.fields.message ?? '';
  const record = sender.tables.get('check_message', code);
  const message = wrapped(record?.text ?? record?.title ?? '', MESSAGE_LETTERS, (text) => text.length);
  makeRoom(4 + message.length);
  const [federal, state] = [sum(lines.map((line) => line.federal)), sum(lines.map((line) => line.state))];
  if (federal !== 0n) total('Federal backup withholding', -federal);
  if (state !== 0n) total('State withholding', -state);
  paper.rule(y - 4, 338);
  total('Amount paid', amount, true);
  for (const [at, line] of message.entries()) paper.put(line, LEFT, y + (at + 1) * LEADING, { size: 9 });
}

export function drawAdvicePage(paper: Paper, sender: Sender, payment: Payment, note: string): void {
  paper.newPage();
  paper.put(note, LEFT, 50, { size: 12, bold: true });
  drawPayee(paper, payment, 72, 140);
  drawAdvice(paper, sender, payment, 275, () => (paper.newPage(), 50));
}
