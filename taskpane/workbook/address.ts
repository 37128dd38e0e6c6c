import type { Area, Place } from './workbook';

/** 0 is `A`, and 26 is `AA`. */
export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

export function cellAddress({ row, column }: Place): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress(area: Area): string {
  return `${cellAddress(area)}:${cellAddress({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 })}`;
}
