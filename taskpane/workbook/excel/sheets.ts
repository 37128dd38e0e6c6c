import { freeSheetName } from '../sheet-name';
import { WorkbookRefusal, type SheetInfo } from '../workbook';

export async function listSheets(context: Excel.RequestContext): Promise<SheetInfo[]> {
  const sheets = context.workbook.worksheets.load('items/id,items/name,items/visibility');
  await context.sync();
  return sheets.items.map(({ id, name, visibility }) => ({
    id,
    name,
    hidden: visibility !== Excel.SheetVisibility.visible,
  }));
}

async function sheetsOpenToChange(context: Excel.RequestContext): Promise<SheetInfo[]> {
  const protection = context.workbook.protection.load('protected');
  const sheets = await listSheets(context);
  if (protection.protected)
    throw new WorkbookRefusal(
      'The workbook is protected, so sheets cannot be added or deleted. Turn off Review, Protect Workbook, and try again.',
    );
  return sheets;
}

export async function addSheet(
  context: Excel.RequestContext,
  wanted: string,
  hidden: boolean,
): Promise<SheetInfo> {
  const taken = (await sheetsOpenToChange(context)).map((sheet) => sheet.name);
  const name = freeSheetName(wanted, taken);
  const sheet = context.workbook.worksheets.add(name).load('id');
  if (hidden) sheet.visibility = 'Hidden';
  else sheet.activate();
  await context.sync();
  return { id: sheet.id, name, hidden };
}

export async function deleteSheet(context: Excel.RequestContext, id: string): Promise<void> {
  const sheets = await sheetsOpenToChange(context);
  if (sheets.every((sheet) => sheet.hidden || sheet.id === id))
    throw new WorkbookRefusal('A workbook must keep one sheet that is not hidden. Add another first.');
  context.workbook.worksheets.getItem(id).delete();
  await context.sync();
}

export async function sheetProperty(
  context: Excel.RequestContext,
  id: string,
  name: string,
): Promise<string | undefined> {
  const { customProperties } = context.workbook.worksheets.getItem(id);
  const property = customProperties.getItemOrNullObject(name).load('value');
  await context.sync();
  return property.isNullObject ? undefined : property.value;
}

export async function setSheetProperty(
  context: Excel.RequestContext,
  id: string,
  name: string,
  value: string | undefined,
): Promise<void> {
  const { customProperties } = context.workbook.worksheets.getItem(id);
  if (value !== undefined) customProperties.add(name, value);
  else if ((await sheetProperty(context, id, name)) !== undefined) customProperties.getItem(name).delete();
  await context.sync();
}
