// A trial balance is keyed on a sheet of its own, and becomes an ordinary batch once every fund balances.
import { Button } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { tableApi } from '../../src/api/tables';
import { isFatal, type Finding } from '../../src/edits/finding';
import { OPENING_COLUMNS, openingRows, readOpeningBalances } from '../../src/tables/opening-balances';
import { createBatchSheet, tagFor } from '../keying/batch-sheet';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Column, Hint } from '../parts/layout';
import { useRead } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import type { Workbook } from '../workbook/workbook';
import { HEADING_ROW, headingFormats } from './sheet-layout';
import { cellOf, markFindings } from './table-sheet';
import { useFundingYear } from './years';

const PROPERTY = 'fundsheet-opening-balances';
const WIDTHS = [10, 10, 44, 18, 18];
const SPARE_ROWS = 100;

async function writeTemplate(workbook: Workbook, org: string, rows: string[][]): Promise<void> {
  const { id } = await workbook.addSheet('Opening trial balance');
  const columns = WIDTHS.flatMap((width, column) => {
    const area = { row: HEADING_ROW, column, rows: rows.length + SPARE_ROWS, columns: 1 };
    return column < 3
      ? { area, width, numberFormat: '@' }
      : { area, width, numberFormat: '#,##0.00', align: 'right' as const };
  });
  await workbook.layOut(id, {
    formats: [...columns, ...headingFormats(WIDTHS.map(() => true))],
    frozenRows: HEADING_ROW + 1,
  });
  const advice = `Organization ${org}. Key each balance as a debit or a credit. Leave the other rows blank.`;
  await workbook.write(id, [
    { row: 0, column: 0, cells: [['Opening trial balance'], [advice]] },
    { row: HEADING_ROW, column: 0, cells: [OPENING_COLUMNS, ...rows.map((row) => [...row, null, null])] },
  ]);
  await workbook.setSheetProperty(id, PROPERTY, org);
  await workbook.select(id, { row: HEADING_ROW + 1, column: 3 });
}

export default function OpeningBalances() {
  const { workbook } = usePane();
  const { book, books } = useBooks();
  const { replace } = useNavigation();
  const year = useFundingYear();
  const setup = useRead(tableApi.setup);
  const template = useQuery({
    queryKey: ['opening balances', books.code],
    gcTime: 0,
    async queryFn() {
      for (const sheet of await workbook.sheets())
        if ((await workbook.sheetProperty(sheet.id, PROPERTY)) === books.code) return sheet;
      return null;
    },
  });
  const make = useMutation({
    mutationFn: () =>
      writeTemplate(workbook, books.code, openingRows(book, books.tables)).then(() => template.refetch()),
  });
  const convert = useMutation({
    async mutationFn(sheet: string) {
      const read = readOpeningBalances(book, books.tables, year, await workbook.read(sheet));
      await markFindings(workbook, sheet, read, read.findings);
      if (read.findings.some(isFatal)) return read;
      const { lines } = read;
      const header = { description: 'Opening balances' };
      await createBatchSheet(workbook, book, books, {
        tag: tagFor(book, lines),
        name: header.description,
        header,
        lines,
      });
      replace('keying');
      return read;
    },
  });
  function showCell(found: Finding): void {
    const cell = convert.data && cellOf(convert.data, found);
    if (cell && template.data) void workbook.select(template.data.id, cell);
  }

  return (
    <Loaded query={template}>
      {(sheet) => (
        <Column>
          {setup.data?.openingBalances && (
            <Notice intent="warning">Journal entries have posted already. Another batch adds to them.</Notice>
          )}
          <div>
            {sheet
              ? `Key the balances on the sheet “${sheet.name}”. When each fund’s debits equal its credits, they become a batch for you to check and submit.`
              : 'The template lists each fund’s balance sheet accounts. You key the balances that your old books closed with.'}
          </div>
          <Hint>Starting in mid-year, add rows for revenue and expenditure accounts too.</Hint>
          <Button
            appearance="primary"
            disabled={make.isPending || convert.isPending}
            onClick={() => (sheet ? convert.mutate(sheet.id) : make.mutate())}
          >
            {sheet ? 'Make the batch' : 'Make the template'}
          </Button>
          <Failure error={make.error ?? convert.error} />
          <FindingList findings={convert.data?.findings ?? []} onChoose={showCell} />
        </Column>
      )}
    </Loaded>
  );
}
