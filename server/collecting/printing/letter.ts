// The page that invoices, statements and notices share. The address fits a window envelope.
import { partsOf, type IsoDate } from '../../../src/calendar/dates';
import { MESSAGE_LINES } from '../../../src/collecting/tables';
import { groupedDecimal, type Cents } from '../../../src/money/cents';
import type { TableRecord } from '../../../src/tables/definition';
import { FOOT, LEFT, RIGHT, type Paper } from '../../paying/printing/paper';
import { wrapped } from '../../reports/formats/printed-text';

export interface LetterColumn {
  readonly title: string;
  readonly width: number;
  readonly right?: boolean;
}

export interface Letter {
  readonly title: string;
  readonly sender: string;
  readonly customer: string;
  readonly address: string;
  readonly facts: readonly (readonly [string, string])[];
  readonly opening?: string;
  readonly columns: readonly LetterColumn[];
  readonly rows: readonly (readonly string[])[];
  /** The last is what the customer is to pay. */
  readonly totals: readonly (readonly [string, Cents])[];
  readonly aging?: readonly (readonly [string, Cents])[];
  readonly closing: string;
  readonly message: TableRecord | undefined;
}

const [LEADING, GUTTER] = [14, 10];

export function mailedDate(date: IsoDate): string {
  const { month, day, year } = partsOf(date);
  return date && `${String(month).padStart(2, '0')}/${String(day).padStart(2, '0')}/${year}`;
}

/** Near enough for Helvetica at 10 points. `Paper` shrinks a line that is still too wide. */
const widthOf = (text: string) => text.length * 4.8 + text.replace(/[^A-Z]/g, '').length * 2;

export function drawLetter(paper: Paper, letter: Letter): void {
  const { title, sender, columns, facts } = letter;
  let [y, page] = [0, 0];
  function newPage(): void {
    paper.newPage();
    page += 1;
    paper.put(sender, LEFT, 52, { size: 14, bold: true, width: 330 });
    paper.put(title, RIGHT, 50, { size: 16, bold: true, right: true, width: 185 });
    paper.rule(76);
    if (page > 1)
      paper.put(`${letter.customer}. ${facts[0]?.join(' ')}, page ${page}`, LEFT, 84, { size: 9 });
    y = 112;
  }
  function cells(texts: readonly string[], bold = false): void {
    const lines = columns.map(({ width, right }, at) =>
      right ? [texts[at] ?? ''] : wrapped(texts[at] ?? '', width - GUTTER, widthOf),
    );
    const height = LEADING * Math.max(...lines.map(({ length }) => length)) + 2;
    if (y + height > FOOT) {
      newPage();
      headings();
    }
    let x = LEFT;
    for (const [at, { width, right }] of columns.entries()) {
      for (const [place, text] of (lines[at] ?? []).entries())
        paper.put(text, right ? x + width : x, y + place * LEADING, { bold, right, width: width - GUTTER });
      x += width;
    }
    y += height;
  }
  function headings(): void {
    cells(
      columns.map((column) => column.title),
      true,
    );
    paper.rule(y - 3);
    y += 3;
  }
  function makeRoom(height: number): void {
    if (y + height > FOOT) newPage();
  }
  function paragraph(texts: readonly string[]): void {
    const lines = texts.flatMap((text) => wrapped(text, RIGHT - LEFT, widthOf));
    makeRoom(lines.length * LEADING);
    for (const [place, text] of lines.entries()) paper.put(text, LEFT, y + place * LEADING);
    y += (lines.length + 1) * LEADING;
  }

  newPage();
  for (const [place, [name, value]] of facts.filter(([, value]) => value !== '').entries()) {
    paper.put(name, 380, 92 + place * LEADING);
    paper.put(value, RIGHT, 92 + place * LEADING, { right: true, bold: place === 0, width: 110 });
  }
  for (const [place, text] of [letter.customer, ...letter.address.split('\n')].entries())
    paper.put(text, 72, 140 + place * 13, { size: 11, width: 280 });
  y = 240;
  if (letter.opening) paragraph([letter.opening]);
  headings();
  for (const row of letter.rows) cells(row);
  makeRoom(letter.totals.length * 16 + 12);
  paper.rule(y);
  y += 8;
  for (const [place, [name, amount]] of letter.totals.entries()) {
    const bold = place === letter.totals.length - 1;
    paper.put(name, 340, y, { bold });
    paper.put(`${bold ? '$' : ''}${groupedDecimal(amount)}`, RIGHT, y, { bold, right: true, width: 100 });
    y += 16;
  }
  y += 16;
  if (letter.aging) {
    makeRoom(52);
    const width = (RIGHT - LEFT) / letter.aging.length;
    for (const [place, [name, amount]] of letter.aging.entries()) {
      const right = LEFT + (place + 1) * width;
      paper.box(right - width, y, width, 34);
      paper.put(name, right - 6, y + 6, { size: 8, right: true });
      paper.put(groupedDecimal(amount), right - 6, y + 19, { right: true, width: width - 12 });
    }
    y += 52;
  }
  paragraph([letter.closing]);
  const message = MESSAGE_LINES.map((name) => letter.message?.[name] ?? '');
  const written = message.slice(0, message.findLastIndex(Boolean) + 1);
  if (written.length > 0) paragraph(written);
}
