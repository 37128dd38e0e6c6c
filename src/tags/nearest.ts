// The likeliest intended name for a mistyped one.

/** Edit distance in which swapping two neighbours counts as one slip. */
function slipsBetween(first: string, second: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: second.length + 1 }, (_, column) => column);
  for (let row = 1; row <= first.length; row++) {
    const current = [row];
    for (let column = 1; column <= second.length; column++) {
      const swapped = first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (first[row - 1] === second[column - 1] ? 0 : 1),
        swapped ? (twoBack[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[second.length] ?? Infinity;
}

const sortedLetters = (text: string) => [...text].sort().join('');

export function nearest(typed: string, known: Iterable<string>, mostSlips = 2): string | undefined {
  let best: string | undefined;
  let fewest = mostSlips + 0.5;
  for (const candidate of known) {
    if (Math.abs(candidate.length - typed.length) > mostSlips) continue;
    let slips = slipsBetween(typed, candidate);
    // Between equally near codes, transposed characters are the commoner slip.
    if (slips <= mostSlips && sortedLetters(typed) === sortedLetters(candidate)) slips -= 0.25;
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}
