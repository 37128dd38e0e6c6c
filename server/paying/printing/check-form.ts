// A check or warrant for pre-printed letter stock: the check in the top three and a half inches, and its advice below.
import { groupedDecimal } from '../../../src/money/cents';
import { amountInWords } from '../../../src/paying/amount-in-words';
import { CHECK_PLACES, placeOf, type CheckPart } from '../../../src/paying/check-layout';
import type { Tables } from '../../../src/tables/tables';
import { wrapped } from '../../reports/formats/printed-text';
import type { Payment } from '../register';
import { drawStub, messageOf, payeeLines, printedVendor, type Sender } from './advice';
import { LEFT, type Paper } from './paper';

const [STUB, MEMO_LETTERS, MEMO_LINES] = [275, 38, CHECK_PLACES.memo.lines];
const AT_THE_RIGHT: readonly string[] = ['number', 'date', 'amount', 'reference'];
const sizeOf = (part: CheckPart) =>
  part === 'amount' ? 12 : part === 'memo' || part === 'reference' ? 8 : 10;

/** The message, or else the invoices. The advice has the whole of both. */
function memoOf(sender: Sender, payment: Payment): string[] {
  const message = messageOf(sender, payment);
  const lines = message
    ? wrapped(message, MEMO_LETTERS, (text) => text.length)
    : payment.lines.flatMap(({ fields }) => fields.invoice ?? []);
  return lines.length > MEMO_LINES ? [...lines.slice(0, MEMO_LINES - 1), 'Continued on the advice'] : lines;
}

/** The words of each part of the check's face, a line at a time. */
function faceOf(sender: Sender, payment: Payment): Record<CheckPart, string[]> {
  const { number, issued_on, amount, lines } = payment;
  const [year, month, day] = issued_on.split('-');
  const [funds, vendor] = [
    [...new Set(lines.map(({ fields }) => fields.fund))],
    printedVendor(sender, payment),
  ];
  return {
    number: [number],
    date: [`${month}/${day}/${year}`],
    amount: [`$**${groupedDecimal(amount)}**`],
    words: [`**${amountInWords(amount)}**`],
    payee: payeeLines(payment),
    memo: memoOf(sender, payment),
    reference: [
      `${funds.length > 2 ? 'Several funds' : `Fund ${funds.join(', ')}`}${vendor && `   Vendor ${vendor}`}`,
    ],
  };
}

/** It uses up a form, so that the later numbers still agree with the stock. */
export function drawVoid(paper: Paper, words: string): void {
  paper.newPage();
  paper.put(`VOID: ${words}`, LEFT, 110, { size: 16, bold: true });
}

export function drawCheck(paper: Paper, sender: Sender, payment: Payment): void {
  paper.newPage();
  for (const [part, lines] of Object.entries(faceOf(sender, payment)) as [CheckPart, string[]][]) {
    const [place, size, right] = [placeOf(sender.tables, part), sizeOf(part), AT_THE_RIGHT.includes(part)];
    if (!place) continue;
    const { left, top, width } = place;
    for (const [at, text] of lines.entries()) {
      const bold = part === 'amount' || (part === 'payee' && at === 0);
      paper.put(text, right ? left + width : left, top + at * size * 1.2, { size, bold, right, width });
    }
  }
  drawStub(paper, sender, payment, STUB);
}

export function drawAlignment(paper: Paper, tables: Tables): void {
  paper.newPage();
  paper.put('VOID: alignment page', LEFT, 50, { size: 16, bold: true });
  const notes = [
    'Print this on plain paper at actual size, with no scaling, and hold it over a check against the light.',
    'Each box should fall in its place on the stock, and the line above on the perforation.',
    'The table Check layout moves a part, or leaves it out. These are the places now, in inches:',
  ];
  for (const [at, note] of notes.entries()) paper.put(note, LEFT, STUB + at * 14);
  for (const [at, part] of (Object.keys(CHECK_PLACES) as CheckPart[]).entries()) {
    const [place, y, size] = [placeOf(tables, part), STUB + 52 + at * 14, sizeOf(part)];
    paper.put(CHECK_PLACES[part].title, LEFT + 15, y);
    paper.put(
      place ? `left ${(place.left / 72).toFixed(2)}, top ${(place.top / 72).toFixed(2)}` : 'left out',
      190,
      y,
    );
    if (!place) continue;
    paper.box(place.left - 3, place.top - 4, place.width + 6, place.lines * size * 1.2 + 4);
    paper.put(place.title, place.left, place.top, { size });
  }
  paper.rule(252, 0, 612);
}
