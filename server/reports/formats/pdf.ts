// A report for print: the whole heading and the column titles on every page, and pages numbered out of their count.
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Grid } from '../../../src/api/reports';
import { endLine, INK } from '../../../src/reports/presentation';
import { allRows, type OpenReport } from '../run-report';
import {
  breakPages,
  INDENT,
  layOutPages,
  LEADING,
  MARGIN,
  type PageLayout,
  type PrintedLine,
} from './pdf-layout';
import { losesLetters, printable, wrapped } from './printed-text';

const MOST_PRINTED_ROWS = 25_000;
const [TITLE_TYPE, NOTE_TYPE] = [13, 8];
const LABEL_WIDTH = 62;
const FOOT = 30;
const fontOf = (bold: boolean) => (bold ? 'Helvetica-Bold' : 'Helvetica');

class Printer {
  readonly layout: PageLayout;
  private readonly widths = [new Map<string, number>(), new Map<string, number>()];
  private readonly heading: (readonly [string, string])[];
  private readonly right: number;
  private readonly headerTop: number;
  readonly bodyTop: number;

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly grid: Grid,
  ) {
    this.layout = layOutPages(grid, (text, bold) => this.measure(text, bold));
    const { size, type, columns } = this.layout;
    this.right = size[0] - MARGIN;
    this.heading = (grid.heading ?? []).flatMap(([label, value]) =>
      wrapped(printable(value), (this.right - MARGIN - LABEL_WIDTH) / NOTE_TYPE, (text) =>
        this.measure(text, false),
      ).map((line, at) => [at === 0 ? label : '', line] as const),
    );
    this.headerTop = MARGIN + TITLE_TYPE * 1.6 + this.heading.length * NOTE_TYPE * LEADING + 6;
    this.bodyTop =
      this.headerTop + type * (LEADING * Math.max(...columns.map(({ title }) => title.length)) + 1);
  }

  private measure(text: string, bold: boolean): number {
    const known = this.widths[Number(bold)];
    const width = known?.get(text) ?? this.pdf.font(fontOf(bold), 1).widthOfString(text);
    known?.set(text, width);
    return width;
  }

  put(
    text: string,
    x: number,
    y: number,
    type: number,
    { bold = false, right = false, color = '#000000' } = {},
  ): void {
    if (text === '') return;
    const left = right ? x - this.measure(text, bold) * type : x;
    this.pdf.font(fontOf(bold), type).fillColor(color).text(text, left, y, { lineBreak: false });
  }

  private rule(from: number, to: number, y: number): void {
    this.pdf.moveTo(from, y).lineTo(to, y).lineWidth(0.5).strokeColor('#000000').stroke();
  }

  startPage(number: number, count: number): void {
    const { size, type, columns } = this.layout;
    const quiet = { color: INK.quiet };
    this.pdf.addPage({ size: [...size], margin: 0 });
    this.put(printable(this.grid.title), MARGIN, MARGIN, TITLE_TYPE, { bold: true, color: INK.header });
    for (const [at, [label, value]] of this.heading.entries()) {
      const y = MARGIN + TITLE_TYPE * 1.6 + at * NOTE_TYPE * LEADING;
      this.put(label, MARGIN, y, NOTE_TYPE, quiet);
      this.put(value, MARGIN + LABEL_WIDTH, y, NOTE_TYPE);
    }
    const bottom = this.bodyTop - type * 0.5;
    this.pdf.rect(MARGIN, this.headerTop, this.right - MARGIN, bottom - this.headerTop).fill(INK.header);
    for (const { x, width, right, title } of columns)
      for (const [at, text] of title.entries()) {
        const y = bottom - type * (LEADING * (title.length - at) - 0.05);
        this.put(text, right ? x + width : x, y, type, { bold: true, right, color: INK.headerText });
      }
    this.put(`Page ${number} of ${count}`, this.right, size[1] - MARGIN, NOTE_TYPE, {
      ...quiet,
      right: true,
    });
  }

  line({ line, cells, height }: PrintedLine, top: number): void {
    const { type, columns } = this.layout;
    const bold = line.kind !== 'detail';
    const y = top + type * { detail: 0.2, group: 0.7, total: 0.5 }[line.kind];
    if (line.kind !== 'detail')
      this.put(printable(line.label), MARGIN + (Math.max(line.level, 0) * INDENT + 0.5) * type, y, type, {
        bold,
      });
    for (const [place, { x, width, right }] of columns.entries()) {
      const texts = cells[place] ?? [];
      for (const [at, text] of texts.entries())
        this.put(text, right ? x + width : x, y + at * type * LEADING, type, { bold, right });
      if (line.kind !== 'total' || !texts[0]) continue;
      this.rule(x, x + width, top + type * 0.1);
      if (line.level < 0) for (const up of [0.35, 0.15]) this.rule(x, x + width, top + height - type * up);
    }
  }
}

export async function writePdf(report: OpenReport, stream: Writable): Promise<void> {
  const { default: PDFDocument } = await import('pdfkit');
  const grid = { ...report.head, rows: await allRows(report, MOST_PRINTED_ROWS, 'a PDF') };
  const pdf = new PDFDocument({
    autoFirstPage: false,
    lang: 'en-US',
    info: { Title: grid.title, Creator: 'Fundsheet' },
  });
  const printer = new Printer(pdf, grid);
  const { size, lines } = printer.layout;
  const pages = breakPages(lines, size[1] - MARGIN - FOOT - printer.bodyTop);
  const draw = async () => {
    let y = 0;
    for (const [at, page] of pages.entries()) {
      printer.startPage(at + 1, pages.length);
      y = printer.bodyTop;
      for (const printed of page) {
        printer.line(printed, y);
        y += printed.height;
      }
      await nextTurn();
    }
    const lossy = [...(grid.heading ?? []), ...grid.rows].some((row) => row.some(losesLetters));
    const caution = lossy ? ' Some letters could not be printed: the xlsx and CSV files have them.' : '';
    printer.put(endLine(grid.rows.length) + caution, MARGIN, y + 8, NOTE_TYPE, { color: INK.quiet });
    pdf.end();
  };
  await Promise.all([pipeline(pdf, stream), draw()]);
}
