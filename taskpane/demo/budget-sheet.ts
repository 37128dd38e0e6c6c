// A budget status sheet made of formulas, for a newcomer to read, change and copy from.
import { areaAddress, columnLetters } from '../workbook/address';
import type { Area, SheetInfo, Workbook, Written } from '../workbook/workbook';

const [NAVY, GRAY, PALE_GRAY, PALE_YELLOW] = ['#1F3A5F', '#595959', '#F3F5F8', '#FFFBE8'];
const MEASURES = ['Budget', 'Spent', 'Encumbered', 'Available'];
const [PERIOD_ROW, HEADING_ROW, FIRST_ROW] = [3, 5, 6];
const [FIRST_MEASURE, SHARE_COLUMN, COLUMNS] = [2, 6, 7];

const block = (row: number, column: number, rows = 1, columns = 1): Area => ({ row, column, rows, columns });
const shareUsed = (line: number) => ({ formula: `=IF(C${line}=0,0,(D${line}+E${line})/C${line})` });

export async function createBudgetSheet(
  workbook: Workbook,
  organization: string,
  appropriations: readonly string[],
): Promise<SheetInfo> {
  const count = appropriations.length;
  const totalRow = FIRST_ROW + count;
  const notesRow = totalRow + 2;
  const lines = appropriations.map((code, down): Written[] => {
    const line = FIRST_ROW + down + 1;
    return [
      code,
      { formula: `=FUND.TITLE("appropriation",$A${line})` },
      ...MEASURES.map((measure) => ({
        formula: `=FUND.${measure.toUpperCase()}($A${line},$B$${PERIOD_ROW + 1})`,
      })),
      shareUsed(line),
    ];
  });
  const totals = MEASURES.map((_, across) => ({
    formula: `=SUM(${areaAddress(block(FIRST_ROW, FIRST_MEASURE + across, count))})`,
  }));
  const notes = [
    'Things to try',
    `Select ${columnLetters(FIRST_MEASURE + 1)}${FIRST_ROW + 1} to see its formula. From the pane, drill down to the lines behind it.`,
    'Type PM in the yellow cell, for the position at the end of the prior month.',
    'Correct the two mistakes in the sample batch, post it, and come back: the figures will have moved.',
  ];

  const sheet = await workbook.addSheet('Budget');
  await workbook.layOut(sheet.id, {
    formats: [
      { area: block(0, 0), bold: true, fontSize: 14, color: NAVY, width: 14 },
      { area: block(1, 0), fontSize: 9, color: GRAY },
      { area: block(PERIOD_ROW, 0), bold: true },
      { area: block(PERIOD_ROW, 1), numberFormat: '@', fill: PALE_YELLOW, border: 'box', width: 36 },
      { area: block(PERIOD_ROW, 2), fontSize: 9, color: GRAY },
      { area: block(HEADING_ROW, 0, 1, COLUMNS), bold: true, color: '#FFFFFF', fill: NAVY },
      { area: block(HEADING_ROW, FIRST_MEASURE, 1, COLUMNS - FIRST_MEASURE), align: 'right' },
      { area: block(FIRST_ROW, 0, count), numberFormat: '@' },
      {
        area: block(FIRST_ROW, FIRST_MEASURE, count + 1, MEASURES.length),
        numberFormat: '#,##0.00',
        width: 16,
      },
      { area: block(FIRST_ROW, SHARE_COLUMN, count + 1), numberFormat: '0.0%', width: 9 },
      { area: block(totalRow, 0, 1, COLUMNS), bold: true, fill: PALE_GRAY, border: 'top' },
      { area: block(notesRow, 0), bold: true, color: NAVY },
      { area: block(notesRow + 1, 0, notes.length - 1), color: GRAY },
    ],
  });
  await workbook.write(sheet.id, [
    {
      row: 0,
      column: 0,
      cells: [['Budget status'], [`${organization}. Every figure is a formula that reads the ledger.`]],
    },
    {
      row: PERIOD_ROW,
      column: 0,
      cells: [['Period', 'CM', '  CM is the current month, and PM the prior month.']],
    },
    {
      row: HEADING_ROW,
      column: 0,
      cells: [
        ['Appropriation', 'Title', ...MEASURES, 'Used'],
        ...lines,
        ['Total', '', ...totals, shareUsed(totalRow + 1)],
      ],
    },
    { row: notesRow, column: 0, cells: notes.map((note) => [note]) },
  ]);
  await workbook.select(sheet.id, { row: FIRST_ROW, column: FIRST_MEASURE + 1 });
  return sheet;
}
