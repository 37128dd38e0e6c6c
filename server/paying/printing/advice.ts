// A remittance advice: what a payment is for. It is a check's stub, or pages of its own.
import type { Book } from '../../../src/books/book';
import { groupedDecimal, sum, type Cents } from '../../../src/money/cents';
import { TAX_NAMES, TAXES } from '../../../src/paying/rules';
import { ownRecord } from '../../../src/tables/own-records';
import type { Tables } from '../../../src/tables/tables';
import { wrapped } from '../../reports/formats/printed-text';
import { payeeOf, type Payment } from '../register';
import { FOOT, LEFT, RIGHT, type Paper } from './paper';

const [LEADING, MESSAGE_LETTERS] = [14, 95];

/** So that a stub never runs on to the next form, whose number belongs to the next payment. */
const MOST_STUB_LINES = 18;

/** Left edge and width. */
const COLUMNS = [
  [LEFT, 100],
  [148, 75],
  [228, 60],
  [293, 40],
  [338, 145],
] as const;

export interface Sender {
  readonly name: string;
  readonly book: Book;
  readonly tables: Tables;
}

/** A person's vendor number may hold a Social Security number, so it is never printed. */
export const printedVendor = ({ tables }: Sender, { vendor }: Payment) =>
  ['1', 'I'].includes(tables.get('vendor', vendor)?.type ?? '') ? '' : vendor;

export const payeeLines = ({ payee, address }: Payment) => [payee, ...address.split('\n')];

/** The last that its lines name. */
export function messageOf({ tables }: Sender, { lines }: Payment): string {
  const record = tables.get(
    'check_message',
    lines.findLast(({ fields }) => fields.message)?.fields.message ?? '',
  );
  return record?.text ?? record?.title ?? '';
}

/** From the organization's own vendor record, if it has one. */
function contactOf({ book, tables }: Sender): string {
  const { code, name, phone } = ownRecord(book, tables, 'organization') ?? {};
  if (!code) return '';
  const address = payeeOf(tables, { vendor: code }).address.replaceAll('\n', ', ');
  return `Questions: ${[name, address, phone?.replace(/^(\d{3})(\d{3})(\d{4})$/, '$1-$2-$3')].filter(Boolean).join(', ')}`;
}

function drawAdvice(paper: Paper, sender: Sender, payment: Payment, top: number, mostLines = Infinity): void {
  const { number, issued_on, payee, lines, amount } = payment;
  let y = top;
  const row = (cells: readonly string[], figure: string, bold = false) => {
    for (const [at, [x, width]] of COLUMNS.entries())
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
    if (mostLines < Infinity || y + rows * LEADING <= FOOT) return;
    paper.newPage();
    y = 50;
    heading();
  };
  const total = (label: string, figure: Cents, bold = false) =>
    row(['', '', '', '', label], groupedDecimal(figure), bold);

  heading();
  for (const { fields, amount: paid } of lines.slice(0, mostLines)) {
    makeRoom(1);
    const { invoice = '', doc = '', doc_date = '', fund = '', description = '' } = fields;
    const words = description.length > 42 ? `${description.slice(0, 41)}…` : description;
    if (paid === 0n) row([invoice, '', '', '', words], '');
    else row([invoice, doc, doc_date, fund, words], groupedDecimal(paid));
  }
  const rest = lines.slice(mostLines);
  if (rest.length > 0) total(`${rest.length} more, on the full advice`, sum(rest.map((line) => line.amount)));
  const notes = [messageOf(sender, payment), contactOf(sender)]
    .filter(Boolean)
    .flatMap((note) => wrapped(note, MESSAGE_LETTERS, (text) => text.length));
  makeRoom(4 + notes.length);
  for (const tax of TAX_NAMES) {
    const taken = sum(lines.map((line) => line[tax]));
    if (taken !== 0n) total(TAXES[tax], -taken);
  }
  paper.rule(y - 4, 338);
  total('Amount paid', amount, true);
  for (const [at, line] of notes.entries()) paper.put(line, LEFT, y + LEADING + at * 11, { size: 9 });
}

export const drawStub = (paper: Paper, sender: Sender, payment: Payment, top: number) =>
  drawAdvice(paper, sender, payment, top, MOST_STUB_LINES);

export function drawAdvicePage(paper: Paper, sender: Sender, payment: Payment, note: string): void {
  paper.newPage();
  paper.put(`${note} This is not a check.`, LEFT, 50, { size: 12, bold: true });
  for (const [at, line] of payeeLines(payment).entries())
    paper.put(line, 72, 140 + at * 12, { bold: at === 0, width: 300 });
  drawAdvice(paper, sender, payment, 275);
}
