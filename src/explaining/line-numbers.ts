import { MOST_LINES_IN_A_BATCH } from '../tags/keyed-line';

/** Reads `3` or `1, 4-6`. Anything else gives undefined. */
export function readLineNumbers(typed: string): number[] | undefined {
  const numbers: number[] = [];
  for (const part of typed.split(',')) {
    const [, from = '0', to = from] = /^\s*(\d{1,7})\s*(?:-\s*(\d{1,7})\s*)?$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (first < 1 || last < first || numbers.length + last - first >= MOST_LINES_IN_A_BATCH) return undefined;
    for (let number = first; number <= last; number += 1) numbers.push(number);
  }
  return numbers;
}
