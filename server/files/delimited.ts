// CSV, and its relatives with semicolons, tabs or bars.
import { CsvError, parse } from 'csv-parse/sync';
import type { Sheet } from '../../src/reading/sheet';
import { refusal } from '../refusal';
import { Allowance } from './limits';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SAMPLED = 60;

/** The delimiter that most lines have equally many of. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 64_000)
    .replace(/"[^"]*"/g, '')
    .split(/\r\n|\r|\n/, LINES_SAMPLED);
  const scored = DELIMITERS.map((delimiter) => {
    const linesByCount = new Map<number, number>();
    for (const count of lines.map((line) => line.split(delimiter).length - 1))
      if (count > 0) linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
    return {
      delimiter,
      score: Math.max(0, ...[...linesByCount].map(([count, agreeing]) => agreeing * 1000 + count)),
    };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).delimiter;
}

/** Undoes the two ways in which a CSV file keeps a spreadsheet from changing its text: `'=1+1` and `="0010"`. */
function unguarded(value: string): string {
  if (value.startsWith("'")) return value.replace(/^'(?='*[=+\-@\t\r])/, '');
  return value.startsWith('="') && value.endsWith('"') ? value.slice(2, -1) : value;
}

/** A quote that is left open runs on to the next one, such as an inch mark, and takes the rows between with it. */
function swallowingRow(rows: readonly string[][], delimiter: string): number {
  const width = rows.slice(0, LINES_SAMPLED).reduce((most, row) => Math.max(most, row.length), 0);
  const holdsRows = (value: string) =>
    /[\r\n]/.test(value) && /^".*"/s.test(value) && value.split(delimiter).length >= width;
  return rows.findIndex((row) => row.some(holdsRows)) + 1;
}

const unclosedQuote = (name: string, row: number) =>
  refusal('R05', `${name} has a quotation mark on row ${row} that is never closed.`, {
    row,
    remedy: 'Close it, or double it if it is part of the text.',
  });

/** Counts before parsing, since a file of bare line ends or commas takes many times its size. Quoted ones count too. */
function refuseIfTooMany(text: string, delimiter: string, name: string): void {
  const [between, feed, carriage] = [delimiter.charCodeAt(0), 10, 13];
  let [rows, cells] = [0, 0];
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === between) cells += 1;
    else if (code === feed || (code === carriage && text.charCodeAt(place + 1) !== feed)) rows += 1;
  }
  const allowance = new Allowance(name);
  allowance.reachRow(rows);
  allowance.takeCells(rows + cells);
}

/** With no quotes there is nothing to parse, and splitting is several times faster. */
function rowsOf(text: string, delimiter: string): string[][] {
  if (!text.includes('"'))
    return text
      .replace(/\r\n?/g, '\n')
      .split('\n')
      .map((line) => line.split(delimiter));
  const options = {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  };
  try {
    return parse(text, { ...options, trim: delimiter !== '\t' });
  } catch {
    // Trimming lets a quote follow a space, but refuses `"Big" Ed`, which is plain enough without it.
    return parse(text, options);
  }
}

export function delimitedSheet(whole: string, name: string): Sheet {
  // Excel obeys a first line such as `sep=;`. It is left as a blank row, so that row numbers are line numbers.
  const stated = /^"?sep=(.)"?[^\r\n]*/i.exec(whole);
  const text = stated ? whole.slice(stated[0].length) : whole;
  const delimiter = stated?.[1] ?? delimiterOf(text);
  refuseIfTooMany(text, delimiter, name);
  try {
    const cells = rowsOf(text, delimiter);
    const open = text.includes('"') ? swallowingRow(cells, delimiter) : 0;
    if (open > 0) throw unclosedQuote(name, open);
    if (/['=]/.test(text))
      for (const row of cells) for (const [place, value] of row.entries()) row[place] = unguarded(value);
    return { cells, delimiter };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unclosedQuote(name, Number(error.records) + 1);
  }
}
