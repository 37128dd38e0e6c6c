const LONGEST_NAME = 31;

/** By Excel's rules in both hosts, so that a workbench's sheets can be saved as .xlsx. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(['history', ...taken.map((name) => name.toLowerCase())]);
  const cut = (length: number) =>
    wanted
      .replace(/[\\/?*[\]:]/g, ' ')
      .replace(/^[\s']+/, '')
      .slice(0, length)
      .replace(/[\s']+$/, '') || 'Sheet';
  for (let count = 1; ; count++) {
    const ending = count > 1 ? ` (${count})` : '';
    const name = cut(LONGEST_NAME - ending.length) + ending;
    if (!used.has(name.toLowerCase())) return name;
  }
}
