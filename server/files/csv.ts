/** One row of CSV. A figure or a date is passed as `{ plain }`, so that its minus sign is not taken for text's. */
export type CsvValue = string | { readonly plain: string };

/** Text that a spreadsheet would run as a formula gets an apostrophe in front, which Fundsheet's reader takes off again. */
export function csvRow(values: readonly CsvValue[]): string {
  const written = values.map((value) => {
    const text = typeof value === 'string' ? value.replace(/^(?='*[=+\-@\t\r])/, "'") : value.plain;
    return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${written.join(',')}\n`;
}
