// Letter pages, with text put at fixed places and measured in points.
import { buffer } from 'node:stream/consumers';
import { printable } from '../../reports/formats/printed-text';

export const [LEFT, RIGHT, FOOT] = [43, 569, 745];

interface Style {
  readonly size?: number;
  readonly bold?: boolean;
  readonly right?: boolean;
  /** Longer text is set smaller, so that a name or an amount in words is never cut. */
  readonly width?: number;
}

export class Paper {
  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  newPage(): void {
    this.pdf.addPage({ size: 'LETTER', margin: 0 });
  }

  put(
    typed: string,
    x: number,
    y: number,
    { size = 10, bold = false, right = false, width = RIGHT - LEFT }: Style = {},
  ): void {
    const [text, font] = [printable(typed), bold ? 'Helvetica-Bold' : 'Helvetica'];
    if (text === '') return;
    const natural = this.pdf.font(font, size).widthOfString(text);
    const scale = Math.min(1, width / natural);
    this.pdf.font(font, size * scale).text(text, right ? x - natural * scale : x, y, { lineBreak: false });
  }

  rule(y: number, from = LEFT, to = RIGHT): void {
    this.pdf.moveTo(from, y).lineTo(to, y).lineWidth(0.5).stroke();
  }

  box(x: number, y: number, width: number, height: number): void {
    this.pdf.rect(x, y, width, height).lineWidth(0.5).stroke();
  }
}

export async function onPaper(title: string, draw: (paper: Paper) => void): Promise<Buffer> {
  const { default: PDFDocument } = await import('pdfkit');
  const pdf = new PDFDocument({
    autoFirstPage: false,
    lang: 'en-US',
    info: { Title: title, Creator: 'Fundsheet' },
  });
  draw(new Paper(pdf));
  pdf.end();
  return buffer(pdf);
}
