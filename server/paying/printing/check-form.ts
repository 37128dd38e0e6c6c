// A check for pre-printed letter stock: the check in the top three and a half inches, and its advice below.
import { groupedDecimal } from '../../../src/money/cents';
import { amountInWords } from '../../../src/paying/amount-in-words';
import type { Payment } from '../register';
import { drawAdvice, drawPayee, type Sender } from './advice';
import { LEFT, RIGHT, type Paper } from './paper';

const STUB = 275;

/** Left, top and width. Nothing comes within five eighths of an inch of the check's foot, where the bank's magnetic line is. */
const PLACES = {
  'Check number': [449, 46, 120],
  Date: [449, 66, 120],
  Amount: [449, 90, 120],
  'Amount in words': [LEFT, 112, RIGHT - LEFT],
  Payee: [72, 133, 300],
} as const;

export function drawCheck(paper: Paper, sender: Sender, payment: Payment): void {
  const { number, issued_on, amount } = payment;
  const [year, month, day] = issued_on.split('-');
  const at = (name: keyof typeof PLACES, text: string, size = 10, bold = false) => {
    const [x, y, width] = PLACES[name];
    const right = x > LEFT;
    paper.put(text, right ? x + width : x, y, { size, bold, right, width });
  };
  paper.newPage();
  at('Check number', number);
  at('Date', `${month}/${day}/${year}`);
  at('Amount', `$**${groupedDecimal(amount)}**`, 12, true);
  at('Amount in words', `**${amountInWords(amount)}**`);
  drawPayee(paper, payment, PLACES.Payee[0], PLACES.Payee[1]);
  drawAdvice(paper, sender, payment, STUB, () => {
    paper.newPage();
    paper.put(`VOID: this page continues the advice of ${number}`, LEFT, 110, { size: 16, bold: true });
    return STUB;
  });
}

export function drawAlignment(paper: Paper): void {
  paper.newPage();
  paper.put('VOID: alignment page', LEFT, 50, { size: 16, bold: true });
  for (const [name, [x, y, width]] of Object.entries(PLACES)) {
    paper.box(x - 3, y - 4, width + 6, name === 'Payee' ? 74 : 17);
    paper.put(name, x, y);
  }
  paper.rule(252, 0, 612);
  paper.put(
    'Print this on plain paper at actual size, with no scaling, and hold it over a check against the light.',
    LEFT,
    STUB,
  );
  paper.put(
    'Each box should fall in its place on the stock, and the line above on the perforation.',
    LEFT,
    STUB + 14,
  );
}
