/** A name of the sheet's own comes before one of the workbook's. */
export async function definedName(
  context: Excel.RequestContext,
  id: string,
  name: string,
): Promise<string | undefined> {
  const scopes = [context.workbook.worksheets.getItem(id), context.workbook];
  const items = scopes.map(({ names }) => names.getItemOrNullObject(name).load('formula'));
  await context.sync();
  const found = items.find(({ isNullObject }) => !isNullObject);
  return found && String(found.formula).replace(/^=/, '');
}
