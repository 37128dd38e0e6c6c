// What the pane may count on from any spreadsheet: every method of Workbook, on each host's real adapter.
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onBothHosts } from './hosts/hosts';

const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });
const at = (row, column, cells) => ({ row, column, cells });

onBothHosts('The Workbook contract', (openHost) => {
  let host;
  const call = (method, ...values) =>
    host.withWorkbook((workbook, [method, values]) => workbook[method](...values), [method, values]);
  const read = async (sheet, within = undefined) => (await call('read', sheet, { area: within })).cells;
  async function sheetWith(name, cells = []) {
    const { id } = await call('addSheet', name);
    await call('write', id, [at(0, 0, cells)]);
    return id;
  }

  beforeAll(async () => {
    const { site } = await openBooks();
    host = await openHost((await serve(site, { webRoot: WEB_ROOT })).origin);
  });
  afterEach(() => expect(host.page.faults).toEqual([]));

  test('a new sheet is listed, empty and active', async () => {
    const added = await call('addSheet', 'Claims');
    expect(added).toEqual({ id: expect.any(String), name: 'Claims', hidden: false });
    expect(await call('sheets')).toContainEqual(added);
    expect(await host.activeSheet()).toBe('Claims');
    expect((await read(added.id)).flat().join('')).toBe('');
  });

  test('a hidden sheet is not activated, and still holds values', async () => {
    await call('addSheet', 'In view');
    const hidden = await call('addSheet', 'Out of view', { hidden: true });
    await call('write', hidden.id, [at(0, 0, [['0001']])]);
    expect(await call('sheets')).toContainEqual({ id: hidden.id, name: 'Out of view', hidden: true });
    expect(await host.activeSheet()).toBe('In view');
    expect(await read(hidden.id)).toEqual([['0001']]);
  });

  test('names are made legal and unique, in any letter case', async () => {
    const long = 'Status of appropriations by program and fund';
    const names = [];
    for (const wanted of ['Twice', 'TWICE', 'G01 2026/03: [a]*?\\', "'Quoted'", '', 'History', long, long])
      names.push((await call('addSheet', wanted)).name);
    for (const name of names) expect(name).toMatch(/^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  });

  test('a deleted sheet is gone, and asking for it is refused', async () => {
    const id = await sheetWith('Doomed', [['x']]);
    await call('deleteSheet', id);
    expect(await host.sheetNames()).not.toContain('Doomed');
    await expect(read(id)).rejects.toThrow(/sheet/i);
  });

  test('text stays that very text', async () => {
    const texts = ['0010', '1110', '1-2', '12/21/2026', '=1+1', '+5', '-5', '@x', "'quoted", 'TRUE', '1e3'];
    const more = ['10%', '$1,000.00', ' padded ', 'two\nlines', '<b>é€</b>', '12345678901234567890'];
    const id = await sheetWith('Text', [texts, [...more, '', '', '', '', '']]);
    const { cells, formulas } = await call('read', id, { formulas: true });
    expect(cells).toEqual([texts, [...more, '', '', '', '', '']]);
    expect(formulas.flat().join('')).toBe('');
  });

  test('numbers and truth values keep their type, whatever the cell held before', async () => {
    const values = [[0, -0.01, 99999999999.99, true, false]];
    const id = await sheetWith('Types', [['a', '0010', 'c', 'd', 'e']]);
    await call('write', id, [at(0, 0, values)]);
    expect(await read(id)).toEqual(values);
  });

  test('null leaves a cell alone, and an empty string clears it', async () => {
    const id = await sheetWith('Nulls', [
      ['kept', { formula: '=1+1' }, 'cleared', { formula: '=2+2' }, 'end'],
    ]);
    await call('write', id, [at(0, 0, [[null, null, '', '']])]);
    expect(await call('read', id, { formulas: true })).toMatchObject({
      cells: [['kept', 2, '', '', 'end']],
      formulas: [['', '=1+1', '', '', '']],
    });
  });

  test('reading starts at A1 and ends at the last value, or takes just the area', async () => {
    const id = await sheetWith('Extent');
    await call('write', id, [at(1, 1, [['b2']]), at(2, 2, [[3]])]);
    await call('layOut', id, { formats: [{ area: area(0, 0, 50, 8), numberFormat: '@' }] });
    expect(await call('read', id)).toEqual({
      cells: [
        ['', '', ''],
        ['', 'b2', ''],
        ['', '', 3],
      ],
      hiddenRows: [],
      dateSystem: 1900,
    });
    expect(await read(id, area(2, 2, 2, 2))).toEqual([
      [3, ''],
      ['', ''],
    ]);
  });

  test('a date is read as its serial, and an error as its text', async () => {
    const id = await sheetWith('Typed');
    await host.type('Typed', 'A1', [['12/21/2026', '=1/0', '0010']]);
    expect(await read(id)).toEqual([[46377, '#DIV/0!', 10]]);
    expect(await call('numberFormats', id, area(0, 0, 1, 3))).toEqual([
      [expect.stringMatching(/yy/), 'General', 'General'],
    ]);
  });

  test('a grand total leaves out the subtotals in its range', async () => {
    const total = (range) => ({ formula: `=SUBTOTAL(9,${range})` });
    const id = await sheetWith('Totals', [
      [1],
      [2],
      [total('A1:A2')],
      [40],
      [total('A4:A4')],
      [total('A1:A5')],
    ]);
    await eventually(async () => (await read(id)).flat(), [1, 2, 3, 40, 40, 43]);
    await call('write', id, [at(0, 0, [[101]])]);
    await call('recalculate');
    await eventually(async () => (await read(id)).flat(), [101, 2, 103, 40, 40, 143]);
  });

  test('hidden rows are read, named, and written to', async () => {
    const id = await sheetWith('Hidden rows', [['a'], ['b'], ['c'], ['d']]);
    await host.hideRow('Hidden rows', 3);
    await call('write', id, [at(0, 1, [[1], [2], [3], [4]])]);
    const { cells, hiddenRows } = await call('read', id);
    expect(cells.map((row) => row.join(''))).toEqual(['a1', 'b2', 'c3', 'd4']);
    expect(hiddenRows).toEqual([2]);
    expect((await call('read', id, { area: area(1, 0, 3) })).hiddenRows).toEqual([2]);
    expect((await call('read', id, { area: area(0, 0, 2) })).hiddenRows).toEqual([]);
  });

  test('a large block goes in whole, with progress, and the sheet grows', async () => {
    const result = await host.withWorkbook(async (workbook) => {
      const { id } = await workbook.addSheet('Large');
      const cells = Array.from({ length: 6000 }, (_, row) => [
        String(row).padStart(6, '0'),
        row,
        'a',
        'b',
        'c',
      ]);
      const progress = [];
      const blocks = [
        { row: 0, column: 0, cells },
        { row: 0, column: 60, cells: [['far']] },
      ];
      await workbook.write(id, blocks, { onProgress: (done) => progress.push(done) });
      const back = await workbook.read(id, { area: { row: 0, column: 0, rows: 6000, columns: 5 } });
      const far = await workbook.read(id, { area: { row: 0, column: 60, rows: 1, columns: 1 } });
      await workbook.deleteSheet(id);
      return { same: JSON.stringify(back.cells) === JSON.stringify(cells), far: far.cells, progress };
    });
    expect(result).toMatchObject({ same: true, far: [['far']] });
    expect(result.progress).toEqual([...result.progress].sort((one, other) => one - other));
    expect(result.progress.at(-1)).toBe(1);
  });

  test('a cancelled transfer stops', async () => {
    const id = await sheetWith('Cancelled', [['before']]);
    const outcomes = await host.withWorkbook(async (workbook, id) => {
      const signal = AbortSignal.abort();
      const tries = [
        workbook.write(id, [{ row: 0, column: 0, cells: [['after']] }], { signal }),
        workbook.read(id, { signal }),
      ];
      return (await Promise.allSettled(tries)).map(({ reason }) => reason?.name);
    }, id);
    expect(outcomes).toEqual(['AbortError', 'AbortError']);
    expect(await read(id)).toEqual([['before']]);
  });

  test('the text format keeps typed zeros, and clearing removes it with the values', async () => {
    const id = await sheetWith('Zeros');
    await call('layOut', id, { formats: [{ area: area(0, 0, 1, 2), numberFormat: '@' }] });
    await host.type('Zeros', 'A1', [['0010', '0020']]);
    expect(await read(id)).toEqual([['0010', '0020']]);
    await call('clear', id, area(0, 0));
    expect(await read(id)).toEqual([['', '0020']]);
    await host.type('Zeros', 'A1', [['0010']]);
    expect(await read(id)).toEqual([[10, '0020']]);
  });

  test('a name gives what it stands for, in any letter case', async () => {
    const id = await sheetWith('Names', [['0001']]);
    await host.defineName('Funds', 'Names!$A$1:$A$2');
    expect(await call('definedName', id, 'FUNDS')).toBe('Names!$A$1:$A$2');
    expect(await call('definedName', id, 'Unknown')).toBeUndefined();
  });

  test('no layout changes a value, and a drop-down lets any value be typed', async () => {
    const list = await call('addSheet', "Fund's codes", { hidden: true });
    await call('write', list.id, [at(0, 0, [['0001'], ['0890']])]);
    const id = await sheetWith('Laid out', [['0010', 12.5, 'Title']]);
    const look = { bold: true, italic: true, fontSize: 14, color: '#FFFFFF', fill: '#0F6CBD', wrap: true };
    await call('layOut', id, {
      formats: [
        { area: area(0, 0, 1, 2), numberFormat: '#,##0.00', align: 'right', border: 'box', width: 14 },
        { area: area(0, 2), ...look, border: 'bottom', columnsHidden: true },
        { area: area(1, 0, 5), numberFormat: '@', border: 'top' },
      ],
      frozenRows: 1,
      printTitleRows: { row: 0, rows: 1 },
      dropDowns: [{ area: area(1, 0, 5), sourceSheet: list.id, source: area(0, 0, 2) }],
    });
    await host.type('Laid out', 'A2', [['0777']]);
    expect(await read(id)).toEqual([
      ['0010', 12.5, 'Title'],
      ['0777', '', ''],
    ]);
  });

  test('shifting moves only its own columns, and formulas follow, on a sheet that is not active', async () => {
    const id = await sheetWith('Shifted', [
      [1, 'a', 'note 1'],
      [2, 'b', 'note 2'],
      [{ formula: '=SUM(A1:A2)' }, 'c', 'note 3'],
    ]);
    await call('addSheet', 'Elsewhere');
    await call('shift', id, area(1, 0, 2, 2), 'insert');
    const inserted = await call('read', id, { formulas: true });
    expect(inserted.cells.map((row) => row.join('|'))).toEqual([
      '1|a|note 1',
      '||note 2',
      '||note 3',
      '2|b|',
      '3|c|',
    ]);
    expect(inserted.formulas[4][0]).toBe('=SUM(A1:A4)');
    await call('shift', id, area(1, 0, 2, 2), 'delete');
    expect((await read(id)).map((row) => row.join('|'))).toEqual(['1|a|note 1', '2|b|note 2', '3|c|note 3']);
    await call('shift', id, area(0, 2), 'insert');
    expect((await read(id)).map((row) => row.join('|'))).toEqual([
      '1|a|',
      '2|b|note 1',
      '3|c|note 2',
      '||note 3',
    ]);
    expect(await host.activeSheet()).toBe('Elsewhere');
  });

  test('marks replace the marks before them, on their own sheet, and change no value', async () => {
    const mark = (row, column, severity = 'fatal') => ({ row, column, severity });
    const [one, other] = [await sheetWith('Marked', [['0010', 5]]), await sheetWith('Also marked')];
    await call('mark', one, [mark(0, 0), mark(0, 1, 'warning'), mark(3, 2)]);
    await call('mark', other, [mark(1, 1)]);
    expect(await host.marks('Marked')).toEqual(['A1', 'B1', 'C4']);
    await call(
      'mark',
      one,
      Array.from({ length: 500 }, (_, place) => mark(place * 2, 1)),
    );
    expect(await host.marks('Marked')).toEqual(
      Array.from({ length: 500 }, (_, place) => `B${place * 2 + 1}`),
    );
    await call('mark', one, []);
    expect(await host.marks('Marked')).toEqual([]);
    expect(await host.marks('Also marked')).toEqual(['B2']);
    expect(await read(one)).toEqual([['0010', 5]]);
  });

  test('a chart can be placed and placed again, over no cell’s value', async () => {
    const cells = [
      ['', 'Budget', 'Spent'],
      ['Support <&>', 100, 40],
      ['Grants', 50, -5],
    ];
    const id = await sheetWith('Charted', cells);
    const chart = {
      name: 'budget',
      title: 'Budget & spending',
      data: area(0, 0, 3, 3),
      at: area(4, 0, 12, 6),
    };
    await call('chart', id, chart);
    await call('chart', id, chart);
    expect(await read(id)).toEqual(cells);
  });

  test('selecting activates the sheet, and the selection is reported', async () => {
    const [one, other] = [await sheetWith('First pick'), await sheetWith('Second pick')];
    await call('select', one, { row: 300, column: 2 });
    expect(await host.selected()).toBe('First pick!C301');
    await host.select('Second pick', 'B2:D3');
    expect(await call('selection')).toEqual({ sheet: other, area: area(1, 1, 2, 3) });
  });

  test('a property stays with its sheet, a copy of it, and a reload', async () => {
    const text = JSON.stringify({ batch: '0010', note: 'é "quoted" <&>' });
    const [id, other] = [await sheetWith('Original', [['0010']]), await sheetWith('Unrelated')];
    await call('setSheetProperty', id, 'batch', 'first');
    await call('setSheetProperty', id, 'batch', text);
    expect(await call('sheetProperty', other, 'batch')).toBeUndefined();
    await host.copySheet('Original', 'Duplicate');
    const copy = (await call('sheets')).find(({ name }) => name === 'Duplicate').id;
    expect(copy).not.toBe(id);
    expect(await call('sheetProperty', copy, 'batch')).toBe(text);
    await host.withWorkbook((workbook, copy) => workbook.setSheetProperty(copy, 'batch', undefined), copy);
    await host.reload();
    expect(await call('sheetProperty', copy, 'batch')).toBeUndefined();
    expect(await call('sheetProperty', id, 'batch')).toBe(text);
    expect(await read(id)).toEqual([['0010']]);
  });

  test('edits and selections are heard until the listener leaves', async () => {
    const [id, other] = [await sheetWith('Heard', [['a']]), await sheetWith('Next door')];
    await host.withWorkbook((workbook) => {
      const listen = (heard) => ({
        heard,
        stops: [
          workbook.onChange((change) => heard.push(['change', change])),
          workbook.onSelect((selected) => heard.push(['select', selected])),
        ],
      });
      globalThis.listeners = { leaving: listen([]), staying: listen([]) };
      return workbook.sheets();
    });
    const heardBy = (who) => host.withWorkbook((_, who) => globalThis.listeners[who].heard, who);
    const hears = (who, ...event) => eventually(() => heardBy(who), expect.arrayContaining([event]));

    await host.type('Heard', 'B3', [['x', 'y']]);
    await hears('leaving', 'change', { sheet: id, area: area(2, 1, 1, 2) });
    await call('write', id, [at(5, 0, [['by the pane']])]);
    await hears('leaving', 'change', { sheet: id, area: area(5, 0) });
    await host.insert('Heard', 'row', 'A2');
    await hears('leaving', 'change', { sheet: id });
    await host.select('Heard', 'C4');
    await hears('leaving', 'select', { sheet: id, area: area(3, 2) });
    await host.select('Next door', 'A1');
    await hears('leaving', 'select', { sheet: other, area: area(0, 0) });

    await host.withWorkbook(() => globalThis.listeners.leaving.stops.forEach((stop) => stop()));
    const before = await heardBy('leaving');
    await host.type('Heard', 'E9', [['z']]);
    await host.select('Heard', 'E9');
    await hears('staying', 'change', { sheet: id, area: area(8, 4) });
    await hears('staying', 'select', { sheet: id, area: area(8, 4) });
    expect(await heardBy('leaving')).toEqual(before);
  });

  test('a link opens outside the pane', async () => {
    const url = new URL('/healthz', host.page.url()).href;
    const [opened] = await Promise.all([host.page.context().waitForEvent('page'), call('openLink', url)]);
    await opened.waitForURL(url);
    expect(await opened.textContent('body')).toContain('ok');
    await opened.close();
  });
});
