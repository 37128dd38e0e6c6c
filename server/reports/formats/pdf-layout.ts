// Fits a report's columns to the page, and breaks its lines into pages. Measures are in points.
import type { Grid } from '../../../src/api/reports';
import { isFigure, outlineOf, printedCell, type OutlineLine } from '../../../src/reports/outline';
import { printable, wrapped } from './printed-text';
import { printedColumns } from './printed-columns';

export const MARGIN = 36;
export const LEADING = 1.35;
export const INDENT = 1.1;
const LETTER = [612, 792] as const;
const [LARGEST_TYPE, SMALLEST_TYPE] = [9, 6];
/** In ems, as are `GAP` and `INDENT`. */
const NARROWEST_PROSE = 12;
const GAP = 1;
const MOST_PADDING = 2.5;

/** The width of a text in ems. */
export type Measure = (text: string, bold: boolean) => number;

export interface PrintedLine {
  readonly line: OutlineLine;
  /** Each column's text, wrapped. */
  readonly cells: readonly string[][];
  readonly height: number;
}

export interface PageLayout {
  readonly size: readonly [number, number];
  readonly type: number;
  readonly columns: readonly { x: number; width: number; right: boolean; title: string[] }[];
  readonly lines: readonly PrintedLine[];
}

const total = (numbers: readonly number[]) => numbers.reduce((a, b) => a + b, 0);

export function layOutPages(grid: Grid, measure: Measure): PageLayout {
  const lines = outlineOf(grid);
  const indent = (grid.groups?.length ?? 0) * INDENT;
  const columns = printedColumns(grid).map(({ column, place }) => {
    const texts = lines.map((line) =>
      line.kind === 'group' ? '' : printable(printedCell(column, line.cells[place] ?? '')),
    );
    const title = printable(column.title);
    const least = Math.max(...title.split(' ').map((word) => measure(word, true)));
    const wanted = texts.reduce(
      (most, text, at) => Math.max(most, measure(text, lines[at]?.kind === 'total')),
      least,
    );
    const narrowest = column.kind === 'text' ? Math.min(wanted, Math.max(least, NARROWEST_PROSE)) : wanted;
    return { title, texts, right: isFigure(column), wanted, narrowest };
  });

  // A total's label needs room before the first figure.
  const firstFigure = columns.findIndex(({ right }) => right);
  const before = columns.slice(0, Math.max(firstFigure, 0));
  const label = lines.reduce(
    (most, line) =>
      line.kind === 'total'
        ? Math.max(most, measure(printable(line.label), true) + line.level * INDENT)
        : most,
    0,
  );
  const last = before.at(-1);
  if (last) {
    last.narrowest += Math.max(0, label - indent - total(before.map(({ narrowest }) => narrowest)));
    last.wanted = Math.max(last.wanted, last.narrowest);
  }

  const fixed = indent + GAP * (columns.length + 0.5);
  const wanted = fixed + total(columns.map((column) => column.wanted));
  const narrowest = fixed + total(columns.map((column) => column.narrowest));
  const upright = wanted * (LARGEST_TYPE - 0.5) <= LETTER[0] - 2 * MARGIN;
  // Rather than print too small to read, the page grows wider.
  const pageWidth = upright
    ? LETTER[0]
    : Math.max(LETTER[1], Math.ceil(narrowest * SMALLEST_TYPE) + 2 * MARGIN);
  const room = pageWidth - 2 * MARGIN;
  const type = Math.min(LARGEST_TYPE, Math.max(room / wanted, Math.min(room / narrowest, 7.5)));
  const spare = room / type - wanted;
  // What is still over goes before the first figure, so that codes stay near their titles and figures near each other.
  const padding = Math.min(Math.max(spare, 0) / columns.length, MOST_PADDING);
  const [roomy, over] = [
    firstFigure > 0 ? firstFigure - 1 : columns.length - 1,
    Math.max(spare, 0) - padding * columns.length,
  ];
  const squeeze = spare < 0 ? -spare / (wanted - narrowest || 1) : 0;

  let x = MARGIN + (indent + GAP / 2) * type;
  const placed = columns.map(({ title, right, texts, ...ems }, at) => {
    const own = ems.wanted - squeeze * (ems.wanted - ems.narrowest) + padding + (at === roomy ? over : 0);
    const width = (own + (at === columns.length - 1 ? GAP / 2 : 0)) * type;
    const wrap = (text: string, bold: boolean) => wrapped(text, own + 0.01, (part) => measure(part, bold));
    const column = {
      x,
      width,
      right,
      title: wrap(title, true),
      cell: (line: number) => wrap(texts[line] ?? '', false),
    };
    x += width + GAP * type;
    return column;
  });
  return {
    size: [pageWidth, upright ? LETTER[1] : LETTER[0]],
    type,
    columns: placed,
    lines: lines.map((line, at) => {
      const cells = placed.map(({ cell }) => cell(at));
      const depth = Math.max(...cells.map(({ length }) => length));
      return { line, cells, height: type * (LEADING * depth + (line.kind === 'detail' ? 0.1 : 0.7)) };
    }),
  };
}

/** A heading stays with the line after it, and a total with the line before. A page repeats its open groups' headings. */
export function breakPages(lines: readonly PrintedLine[], room: number): PrintedLine[][] {
  const pages: PrintedLine[][] = [];
  const open: PrintedLine[] = [];
  let [page, used] = [[] as PrintedLine[], 0];
  for (let at = 0; at < lines.length;) {
    let end = at + 1;
    while (lines[end - 1]?.line.kind === 'group' || lines[end]?.line.kind === 'total') end++;
    const together = lines.slice(at, end);
    const height = total(together.map((printed) => printed.height));
    if (used + height > room && page.length > 0) {
      pages.push(page);
      const starts = together[0]?.line;
      page = open.slice(0, starts?.kind === 'group' ? starts.level : undefined).map((printed) => ({
        ...printed,
        line:
          printed.line.kind === 'group'
            ? { ...printed.line, label: `${printed.line.label} (continued)` }
            : printed.line,
      }));
      used = total(page.map((printed) => printed.height));
    }
    for (const printed of together) if (printed.line.kind === 'group') open[printed.line.level] = printed;
    page.push(...together);
    used += height;
    at = end;
  }
  return [...pages, page];
}
