// What a file may hold. Each limit is checked before the memory that it guards is spent.
import { refusal } from '../refusal';

export const MEGABYTE = 1024 * 1024;

/** As in Excel. */
const MOST_ROWS = 1_048_576;
const MOST_CELLS = 10_000_000;
const MOST_CHARACTERS = 50 * MEGABYTE;

/** Counts what one file has taken so far. */
export class Allowance {
  private cells = 0;
  private characters = 0;

  constructor(private readonly name: string) {}

  private refuseOver(count: number, most: number, what: string): void {
    if (count > most)
      throw refusal(
        'Q06',
        `${this.name} has more than the limit of ${most.toLocaleString('en-US')} ${what}.`,
      );
  }

  reachRow(row: number): void {
    this.refuseOver(row, MOST_ROWS, 'rows');
  }

  /** Blanks before a row's last value count too. */
  takeCells(count: number): void {
    this.refuseOver((this.cells += count), MOST_CELLS, 'cells');
  }

  takeText(text: string): void {
    this.refuseOver((this.characters += text.length), MOST_CHARACTERS, 'characters');
  }
}
