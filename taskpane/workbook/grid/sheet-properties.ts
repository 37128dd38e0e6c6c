import type { IWorksheetData } from '@univerjs/presets';

/** They are kept as pairs in the sheet's own data, which Univer copies with the sheet. */
export function propertiesOf(sheet: Partial<IWorksheetData>): Map<string, string> {
  return new Map(sheet.custom?.properties as [string, string][] | undefined);
}
