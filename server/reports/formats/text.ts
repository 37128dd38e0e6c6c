// CSV, JSON and plain text.
import { MOST_ROWS_IN_AN_ANSWER } from '../../../src/api/reports';
import { isFigure, outlineOf, printedCell } from '../../../src/reports/outline';
import { endLine } from '../../../src/reports/presentation';
import { csvRow } from '../../files/csv';
import { allRows, type OpenReport } from '../run-report';
import { printedColumns } from './printed-columns';

export async function* csvChunks({ head: { columns }, pages }: OpenReport): AsyncGenerator<string> {
  const plain = columns.map(isFigure);
  yield csvRow(columns.map(({ name }) => name));
  for await (const rows of pages)
    yield rows
      .map((row) => csvRow(row.map((cell, place) => (plain[place] ? { plain: cell } : cell))))
      .join('');
}

/** The same shape as the API's answer, with no limit on the rows. */
export async function* jsonChunks({ head, pages }: OpenReport): AsyncGenerator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"rows":[`;
  let separator = '';
  for await (const rows of pages) {
    yield separator + JSON.stringify(rows).slice(1, -1);
    separator = ',';
  }
  yield ']}\n';
}

/** A terminal would act on control characters. */
const oneLine = (text: string) => text.replace(/\p{Cc}+/gu, ' ');

export async function* textChunks(report: OpenReport): AsyncGenerator<string> {
  const grid = { ...report.head, rows: await allRows(report, MOST_ROWS_IN_AN_ANSWER, 'text') };
  const lines = outlineOf(grid);
  const shown = printedColumns(grid).map(({ column, place }) => {
    const texts = lines.map((line) =>
      line.kind === 'group' ? '' : oneLine(printedCell(column, line.cells[place] ?? '')),
    );
    const width = texts.reduce((most, text) => Math.max(most, text.length), column.title.length);
    return {
      column,
      texts,
      width,
      pad: (text: string) => (isFigure(column) ? text.padStart(width) : text.padEnd(width)),
    };
  });
  const labelOf = (line: (typeof lines)[number]) =>
    line.kind === 'detail' ? '' : '  '.repeat(Math.max(line.level, 0)) + oneLine(line.label);
  const rowOf = (cell: (one: (typeof shown)[number]) => string) =>
    shown.map((one) => one.pad(cell(one))).join('  ');
  const firstFigure = shown.findIndex(({ column }) => isFigure(column));
  const room = shown.slice(0, Math.max(firstFigure, 0)).reduce((total, { width }) => total + width + 2, 0);
  const indent = ' '.repeat(
    lines.reduce(
      (most, line) => (line.kind === 'total' ? Math.max(most, labelOf(line).length + 2 - room) : most),
      2 * (grid.groups?.length ?? 0),
    ),
  );
  const written = [
    grid.title,
    ...(grid.heading ?? []).map(([label, value]) => oneLine(`${label}: ${value}`)),
    '',
    indent + rowOf(({ column }) => column.title),
    indent + rowOf(({ width }) => '-'.repeat(width)),
    ...lines.map(
      (line, at) =>
        labelOf(line) + (indent + rowOf(({ texts }) => texts[at] ?? '')).slice(labelOf(line).length),
    ),
    '',
    endLine(grid.rows.length),
  ];
  yield written.map((line) => `${line.trimEnd()}\n`).join('');
}
