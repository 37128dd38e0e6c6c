// The Excel adapter against each of Excel's awkward ways. What both hosts share is in the contract suite.
import { openExcel } from '../../browser/hosts/excel';
import { openBooks } from '../../support/books';
import { eventually, WEB_ROOT } from '../../support/browser';
import { serve } from '../../support/server';

const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });
const at = (row, column, cells) => ({ row, column, cells });
const mark = (row, column, severity = 'fatal') => ({ row, column, severity });

let host;
const call = (method, ...values) =>
  host.withWorkbook((workbook, [method, values]) => workbook[method](...values), [method, values]);
/** A refusal's message, which must come with its cause or from the adapter itself, never as Office's own error. */
const refusalOf = (method, ...values) =>
  host.withWorkbook(
    (workbook, [method, values]) =>
      workbook[method](...values).then(
        () => 'It was done.',
        (error) => (error instanceof OfficeExtension.Error ? `Office: ${error.code}` : error.message),
      ),
    [method, values],
  );
/** Goes round the adapter, as a careless add-in would. Gives Excel's error code, if any. */
const bare = (work) =>
  host.page.evaluate(
    `Excel.run(async (context) => {
      (${work})(context.workbook.worksheets.getActiveWorksheet());
      await context.sync();
    }).catch((error) => error.code)`,
  );

async function sheetWith(name, cells = []) {
  const { id } = await call('addSheet', name);
  await call('write', id, [at(0, 0, cells)]);
  return id;
}

async function syncsOf(work) {
  // Any call that an earlier event started is over once this one is.
  await call('sheets');
  const before = host.syncs();
  await work();
  return host.syncs() - before;
}

beforeAll(async () => {
  const { site } = await openBooks();
  host = await openExcel((await serve(site, { webRoot: WEB_ROOT })).origin);
});
afterEach(() => expect(host.page.faults.splice(0)).toEqual([]));

test('an API above ExcelApi 1.12 fails, and so does one that the stand-in does not know', async () => {
  expect(await bare((sheet) => sheet.getRange('A1').getDirectDependents())).toBe('ApiNotFound');
  expect(await bare((sheet) => sheet.getRange('A1:B1').merge())).toBe('GeneralException');
  expect(host.page.faults.splice(0)).toEqual([expect.stringContaining('does not know Merge')]);
});

test('text that Excel would make a number, a date or a formula stays text', async () => {
  const id = await sheetWith('Coerced');
  await bare((sheet) => (sheet.getRange('A1:E1').values = [['0010', '1-2', '=1+1', '+2*3', "'x"]]));
  await call('write', id, [at(1, 0, [['0010', '1-2', '=1+1', '+2*3', "'x"]])]);
  expect(await host.cells('Coerced')).toEqual([
    [10, 46024, 2, 6, 'x'],
    ['0010', '1-2', '=1+1', '+2*3', "'x"],
  ]);
});

test('a figure keeps its cell’s number format, and a formula is not caught in a text cell', async () => {
  const id = await sheetWith('Formats', [['was text']]);
  await call('layOut', id, { formats: [{ area: area(0, 1), numberFormat: '#,##0.00' }] });
  await call('write', id, [at(0, 0, [[{ formula: '=B1*2' }, 12.5]])]);
  expect(await host.cells('Formats')).toEqual([[25, 12.5]]);
  expect(host.sheet('Formats').styleAt(0, 1, 'NumberFormat')).toBe('#,##0.00');
});

test('more than 5 MB goes in and comes out in blocks', async () => {
  const id = await sheetWith('Long text');
  expect(
    await bare((sheet) => (sheet.getRange('A1:A700').values = Array(700).fill(['é'.repeat(4000)]))),
  ).toBe('RequestPayloadSizeLimitExceeded');
  const same = await host.withWorkbook(async (workbook, id) => {
    const cells = Array.from({ length: 700 }, (_, row) => [`${row}${'é'.repeat(4000)}`]);
    await workbook.write(id, [{ row: 0, column: 0, cells }]);
    return JSON.stringify((await workbook.read(id)).cells) === JSON.stringify(cells);
  }, id);
  expect(same).toBe(true);
  await call('deleteSheet', id);
});

test('10,000 rows, some hidden, are read and 5,000 of them marked in at most 10 syncs', async () => {
  const id = await sheetWith('Large');
  const line = (row) => Array.from({ length: 24 }, (_, column) => (column % 2 ? `Code ${row}` : ''));
  await host.type(
    'Large',
    'A1',
    Array.from({ length: 10_000 }, (_, row) => line(row)),
  );
  await host.hideRow('Large', 9000);
  await call('mark', id, [mark(1, 1)]);
  let seen;
  const syncs = await syncsOf(async () => {
    seen = await host.withWorkbook(async (workbook, id) => {
      const { cells, hiddenRows } = await workbook.read(id);
      const marks = cells.flatMap((_, row) =>
        row % 2 ? [{ row, column: row % 23, severity: 'fatal' }] : [],
      );
      await workbook.mark(id, marks);
      return { last: cells[9999][23], hiddenRows };
    }, id);
  });
  expect(seen).toEqual({ last: 'Code 9999', hiddenRows: [8999] });
  expect(syncs).toBeLessThanOrEqual(10);
  expect(await host.marks('Large')).toHaveLength(5000);
  expect(host.sheet('Large').conditionalFormats.length).toBeLessThanOrEqual(20);

  const statuses = Array.from({ length: 10_000 }, (_, row) => [`Posted ${row}`]);
  expect(await syncsOf(() => call('write', id, [at(0, 24, statuses)]))).toBeLessThanOrEqual(3);
  await call('deleteSheet', id);
});

test('a block lands on the right rows of a filtered sheet', async () => {
  const id = await sheetWith('Filtered', [['a'], ['b'], ['c'], ['d'], ['e']]);
  await host.filterOut('Filtered', [2, 3]);
  await bare((sheet) => (sheet.getRange('B1:B5').values = [[1], [2], [3], [4], [5]]));
  await call('write', id, [
    at(
      0,
      2,
      ['01', '02', '03', '04', '05'].map((code, row) => [code, row + 1]),
    ),
  ]);
  expect(await call('read', id)).toMatchObject({
    cells: [
      ['a', 1, '01', 1],
      ['b', '', '02', 2],
      ['c', '', '03', 3],
      ['d', 1, '04', 4],
      ['e', 2, '05', 5],
    ],
    hiddenRows: [1, 2],
  });
  expect(await refusalOf('shift', id, area(1, 0), 'insert')).toMatch(/Clear the filter/);
});

test('a call made while a cell is being edited waits, and is then done', async () => {
  const id = await sheetWith('Editing');
  await call('sheets');
  const finishEditing = host.editCell();
  expect(await bare((sheet) => sheet.load('name'))).toBe('InvalidOperationInCellEditMode');
  const written = call('write', id, [at(0, 0, [['later']])]);
  await eventually(() => host.standIn.waiting, 1);
  expect(await host.cells('Editing')).toEqual([]);
  finishEditing();
  await written;
  expect(await host.cells('Editing')).toEqual([['later']]);
});

test('a protected sheet is read, and each change to it is refused by name', async () => {
  const id = await sheetWith('Locked', [['0010', 5]]);
  await host.protect('Locked');
  for (const [method, ...values] of [
    ['write', [at(0, 0, [['x']])]],
    ['clear', area(0, 0)],
    ['shift', area(0, 0), 'delete'],
    ['layOut', { frozenRows: 1 }],
    ['mark', [mark(0, 0)]],
    ['chart', { name: 'a', title: 'A', data: area(0, 0, 1, 2), at: area(3, 0, 5, 5) }],
  ])
    expect(await refusalOf(method, id, ...values)).toMatch(/"Locked" is protected.*Unprotect Sheet/);
  await call('mark', id, []);
  expect((await call('read', id)).cells).toEqual([['0010', 5]]);

  host.standIn.book.protected = true;
  expect(await refusalOf('addSheet', 'Another')).toMatch(/workbook is protected/);
  expect(await refusalOf('deleteSheet', id)).toMatch(/workbook is protected/);
  host.standIn.book.protected = false;
});

test('a workbook in the 1904 system says so beside its serials', async () => {
  const id = await sheetWith('Old Mac');
  host.standIn.book.dateSystem = 1904;
  await host.type('Old Mac', 'A1', [['12/21/2026']]);
  expect(await call('read', id)).toMatchObject({ cells: [[44915]], dateSystem: 1904 });
  host.standIn.book.dateSystem = 1900;
});

test('marks leave the user’s fill and rules alone, and are found again after rows move and a reload', async () => {
  const id = await sheetWith('Marked', [['a'], ['b'], ['c']]);
  const usersRule = (sheet) =>
    (sheet.getRange('A1:A3').conditionalFormats.add('Custom').custom.rule.formula = '=A1>0');
  await bare((sheet) => (sheet.getRange('A2').format.fill.color = '#00FF00'));
  await bare(usersRule);
  await call('mark', id, [mark(1, 0, 'warning'), mark(1, 0), mark(2, 0, 'warning')]);
  await bare(usersRule);
  const rules = () => host.sheet('Marked').conditionalFormats;
  const ours = () => rules().filter(({ formula }) => formula !== '=A1>0');
  expect(ours().map(({ formula, areas }) => [/fatal|warning/.exec(formula)[0], areas])).toEqual([
    ['fatal', [area(1, 0)]],
    ['warning', [area(2, 0)]],
  ]);

  await host.insert('Marked', 'row', 'A1');
  await host.reload();
  expect(await host.marks('Marked')).toEqual(['A3', 'A4']);
  const [unchanged] = ours();
  await call('mark', id, [mark(3, 0, 'warning'), mark(2, 0)]);
  expect(ours()[0]).toBe(unchanged);
  await call('mark', id, []);
  expect(rules().map(({ formula }) => formula)).toEqual(['=A1>0', '=A1>0']);
  expect(host.sheet('Marked').styleAt(2, 0, 'FillColor')).toBe('#00FF00');
});

test('after a reload, edits, sorting and filtering are heard', async () => {
  const id = await sheetWith('Heard', [['b'], ['a']]);
  await host.reload();
  await host.withWorkbook((workbook) => {
    globalThis.heard = [];
    workbook.onChange((change) => globalThis.heard.push(change));
  });
  await host.type('Heard', 'AB7', [['x']]);
  await host.sort('Heard', 'A1:A2', 0, 'ascending');
  await host.filterOut('Heard', [1]);
  await eventually(
    () => host.withWorkbook(() => globalThis.heard),
    [{ sheet: id, area: area(6, 27) }, { sheet: id }, { sheet: id }],
  );
});

test('an edit that Excel does not report is still read', async () => {
  const id = await sheetWith('Missed', [['before']]);
  await call('read', id);
  host.standIn.book.deaf = true;
  await host.type('Missed', 'A1', [['after']]);
  host.standIn.book.deaf = false;
  expect((await call('read', id)).cells).toEqual([['after']]);
});

test('a drop-down points at its range, and titles, frozen rows and one chart are set', async () => {
  const list = await call('addSheet', "Fund's codes", { hidden: true });
  const id = await sheetWith('Laid out');
  await call('layOut', id, {
    frozenRows: 4,
    printTitleRows: { row: 2, rows: 2 },
    formats: [{ area: area(0, 3), columnsHidden: true }],
    dropDowns: [{ area: area(4, 1, 500), sourceSheet: list.id, source: area(1, 2, 50_000) }],
  });
  const chart = { name: 'budget', data: area(0, 0, 3, 3), at: area(4, 0, 12, 6) };
  await call('chart', id, { ...chart, title: 'First' });
  await call('chart', id, { ...chart, title: 'Second' });
  expect(host.sheet('Laid out')).toMatchObject({
    frozenRows: 4,
    printTitleRows: '$3:$4',
    hiddenColumns: new Set([3]),
    validations: [
      {
        area: area(4, 1, 500),
        Rule: { list: { source: "='Fund''s codes'!$C$2:$C$50001" } },
        ErrorAlert: { showAlert: false },
      },
    ],
    charts: [{ ...chart, title: 'Second' }],
  });
});

test('a selected chart or whole column still gives a selection', async () => {
  const id = await sheetWith('Picked');
  await host.select('Picked', 'C:C');
  expect(await call('selection')).toEqual({ sheet: id, area: area(0, 2, 1_048_576) });
  host.standIn.book.chartSelected = true;
  expect(await call('selection')).toEqual({ sheet: id, area: area(0, 0) });
});
