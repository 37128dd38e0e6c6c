// Reads reports in tests, a row to a string.
import { runReport } from '../../../server/reports/run-report';
import { outlineOf } from '../../../src/reports/outline';

export const run = (books, id, named = {}, more = {}) =>
  books.read((context) => runReport(context, { id, arguments: named, ...more }));

/** The named columns of each row, joined by spaces. A blank is `_`. */
export function picked(report, names) {
  const places = names.split(' ').map((wanted) => {
    const place = report.columns.findIndex(({ name }) => name === wanted);
    if (place < 0) throw new Error(`${report.id} has no column ${wanted}.`);
    return place;
  });
  return report.rows.map((row) => places.map((place) => row[place] || '_').join(' '));
}

export const rows = async (books, id, named, names) => picked(await run(books, id, named), names);

/** Each total line, as its label and its figures. */
export const totals = (report) =>
  outlineOf(report).flatMap((line) =>
    line.kind === 'total' ? `${line.label}: ${line.cells.filter(Boolean).join(' ')}` : [],
  );
