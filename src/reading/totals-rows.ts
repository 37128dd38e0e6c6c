// Tells rows of totals from rows of data.
import { finding, type Finding } from '../edits/finding';
import { absolute, type Cents } from '../money/cents';
import { cellText, type DataRow } from './sheet';

const TOTAL_LABEL = /^\W*((grand|batch|sub)[ -]?)?(totals?|sum)\b|\btotal\W*$/i;
const BARE_LABEL = /^\W*((grand|batch|sub)[ -]?)?(totals?|sum)\W*$/i;

export interface TotalsLayout {
  /** The places of the columns that are read. */
  readonly places: readonly number[];
  /** The column that every row of data fills: the TC, or a table's code. A value there means data, whatever else the row says. */
  readonly keyPlace: number | undefined;
  readonly amountPlaces: readonly number[];
  readonly amountOf: (row: DataRow, place: number) => Cents | undefined;
}

/**
 * A totals row has nothing but amounts, a label and perhaps a count. With no label it must be the last row, and
 * its amounts the sums of their columns: otherwise it is an unfinished line, and gets that line's findings.
 */
export function withoutTotals(
  rows: readonly DataRow[],
  { places, keyPlace, amountPlaces, amountOf }: TotalsLayout,
): { rows: DataRow[]; findings: Finding[] } {
  const others = places.filter((place) => !amountPlaces.includes(place));
  const kept: DataRow[] = [];
  const findings: Finding[] = [];

  const sumsKept = (row: DataRow, place: number) => {
    const amounts = kept.map((above) => amountOf(above, place) ?? 0n);
    const totals = [
      amounts.reduce((total, amount) => total + amount, 0n),
      amounts.reduce((total, amount) => total + absolute(amount), 0n),
    ];
    return totals.includes(amountOf(row, place) ?? 0n);
  };
  const isTotals = (row: DataRow) => {
    const filled = others.map((place) => cellText(row.cells[place])).filter((text) => text !== '');
    const words = filled.filter((text) => !/^[\d.,]+$/.test(text));
    const labels = filled.length === 0 ? row.cells.map(cellText) : words;
    const key = cellText(row.cells[keyPlace ?? -1]);
    const sums = () => amountPlaces.every((place) => sumsKept(row, place));
    if (amountPlaces.length > 0 && BARE_LABEL.test(key)) return true;
    if (
      words.length <= 1 &&
      (filled.length <= 2 || key !== '') &&
      labels.some((text) => TOTAL_LABEL.test(text))
    )
      // "Total Wine" beside a vendor's number is a purchase, unless its amount is the sum.
      return key !== '' || filled.length < 2 || labels.some((text) => BARE_LABEL.test(text)) || sums();
    return row === rows.at(-1) && kept.length > 0 && filled.length === 0 && amountPlaces.length > 0 && sums();
  };
  for (const row of rows) {
    const keyed = cellText(row.cells[keyPlace ?? -1]);
    if ((keyed !== '' && !TOTAL_LABEL.test(keyed)) || !isTotals(row)) kept.push(row);
    else
      findings.push(
        finding('R03', `Row ${row.row} was taken for a totals row, and skipped.`, { row: row.row }),
      );
  }
  return { rows: kept, findings };
}
