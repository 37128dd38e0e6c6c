import { areaAddress } from '../address';
import type { Chart, Format, Layout } from '../workbook';
import { rangeOf, unprotectedSheet } from './session';

/** A format that sets everything takes about 6 kB to send. */
const FORMATS_IN_A_REQUEST = 500;
const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;
const EDGES = {
  top: ['EdgeTop'],
  bottom: ['EdgeBottom'],
  box: ['EdgeTop', 'EdgeBottom', 'EdgeLeft', 'EdgeRight'],
} as const;

/** In Excel's standard font a digit is 7 pixels wide, a column has 5 of padding, and a pixel is 3/4 of a point. */
const pointsFor = (characters: number) => (characters * 7 + 5) * 0.75;

function applyFormat(range: Excel.Range, format: Format): void {
  // Excel spreads a single value over the whole range.
  if (format.numberFormat !== undefined) range.numberFormat = [[format.numberFormat]];
  if (format.bold !== undefined) range.format.font.bold = format.bold;
  if (format.italic !== undefined) range.format.font.italic = format.italic;
  if (format.fontSize !== undefined) range.format.font.size = format.fontSize;
  if (format.color !== undefined) range.format.font.color = format.color;
  if (format.fill !== undefined) range.format.fill.color = format.fill;
  if (format.align !== undefined) range.format.horizontalAlignment = ALIGNMENTS[format.align];
  if (format.wrap !== undefined) range.format.wrapText = format.wrap;
  for (const edge of format.border ? EDGES[format.border] : [])
    range.format.borders.getItem(edge).style = 'Continuous';
  if (format.width !== undefined) range.format.columnWidth = pointsFor(format.width);
  if (format.columnsHidden !== undefined) range.columnHidden = format.columnsHidden;
}

export async function layOut(context: Excel.RequestContext, id: string, layout: Layout): Promise<void> {
  const dropDowns = (layout.dropDowns ?? [])
    .filter(({ area, source }) => area.rows > 0 && source.rows > 0)
    .map((list) => ({ ...list, from: context.workbook.worksheets.getItem(list.sourceSheet).load('name') }));
  const sheet = await unprotectedSheet(context, id);

  const formats = (layout.formats ?? []).filter(({ area }) => area.rows > 0 && area.columns > 0);
  for (const [at, format] of formats.entries()) {
    applyFormat(rangeOf(sheet, format.area), format);
    if ((at + 1) % FORMATS_IN_A_REQUEST === 0) await context.sync();
  }
  if (layout.frozenRows === 0) sheet.freezePanes.unfreeze();
  else if (layout.frozenRows) sheet.freezePanes.freezeRows(layout.frozenRows);
  if (layout.printTitleRows) {
    const { row, rows } = layout.printTitleRows;
    sheet.pageLayout.setPrintTitleRows(`$${row + 1}:$${row + rows}`);
  }
  for (const { area, from, source } of dropDowns) {
    const validation = rangeOf(sheet, area).dataValidation;
    const cells = areaAddress(source).replace(/[A-Z]+|\d+/g, '$$$&');
    validation.clear();
    validation.rule = {
      list: { inCellDropDown: true, source: `='${from.name.replaceAll("'", "''")}'!${cells}` },
    };
    validation.errorAlert = { showAlert: false, style: 'Information', title: '', message: '' };
  }
  await context.sync();
}

export async function drawChart(context: Excel.RequestContext, id: string, chart: Chart): Promise<void> {
  const earlier = context.workbook.worksheets.getItem(id).charts.getItemOrNullObject(chart.name);
  const sheet = await unprotectedSheet(context, id);
  if (!earlier.isNullObject) sheet.charts.getItem(chart.name).delete();
  const drawn = sheet.charts.add('ColumnClustered', rangeOf(sheet, chart.data), 'Columns');
  drawn.name = chart.name;
  drawn.title.text = chart.title;
  drawn.legend.position = 'Bottom';
  const [topLeft = '', bottomRight] = areaAddress(chart.at).split(':');
  drawn.setPosition(topLeft, bottomRight);
  await context.sync();
}
