// Drives the built add-in, on Microsoft's office.js and the stand-in, as a person in Excel would.
import { addressOf, areaOf, gridOf, LAST_COLUMN, LAST_ROW } from '../../office-host/areas';
import { StandIn } from '../../office-host/stand-in';
import { forgetEverything, newPage } from '../../support/browser';

/** All of `Host`, and beside it what only Excel has. `options` are those of `newPage` and `StandIn.attach`. */
export async function openExcel(origin, options?) {
  const page = await newPage({ width: 320, height: 760 }, options);
  const standIn = new StandIn(page);
  const { book } = standIn;
  await standIn.attach(options);
  await standIn.start(`${origin}/excel/index.html`);

  function sheetNamed(name) {
    const sheet = book.sheetNamed(name);
    if (!sheet) throw new Error(`No sheet is named ${name}, only ${book.sheets.map((other) => other.name)}.`);
    return sheet;
  }

  /** Something that the user does to a sheet. The add-in hears of it afterwards. */
  const onSheet =
    (act) =>
    async (name, ...rest) => {
      act(sheetNamed(name), ...rest);
      await standIn.deliver();
    };

  const reload = () => standIn.load(() => page.reload());

  function filterOut(sheet, rows) {
    sheet.filteredRows = new Set(rows);
    book.calculation.touch();
    book.tell('RowHiddenChanged', sheet, { changeType: 'Hidden' });
  }

  return {
    page,
    pane: page.locator('#pane'),
    sheetNames: async () => book.sheets.filter(({ hidden }) => !hidden).map(({ name }) => name),
    activeSheet: async () => book.active.name,
    async addSheet(name) {
      book.activate(book.addSheet(name));
      await standIn.deliver();
    },
    type: onSheet((sheet, address, rows) => {
      const { row, column } = areaOf(address);
      rows.forEach((line, down) =>
        line.forEach((text, right) => book.enter(sheet, row + down, column + right, text)),
      );
      const columns = rows.reduce((most, { length }) => Math.max(most, length), 1);
      book.changed(sheet, { row, column, rows: rows.length, columns });
    }),
    async cells(name, address?) {
      const sheet = sheetNamed(name);
      if (address) return book.values(sheet, areaOf(address));
      const used = book.usedArea(sheet, true);
      if (!used) return [];
      return book.values(sheet, {
        row: 0,
        column: 0,
        rows: used.row + used.rows,
        columns: used.column + used.columns,
      });
    },
    async marks(name) {
      const places = sheetNamed(name)
        .conditionalFormats.filter(({ formula, fill }) => formula?.includes('Fundsheet') && fill)
        .flatMap(({ areas }) =>
          areas.flatMap((area) => gridOf(area, (row, column) => ({ row, column })).flat()),
        );
      return [...new Set(places.sort((a, b) => a.row - b.row || a.column - b.column).map(addressOf))];
    },
    select: onSheet((sheet, address) => book.select(sheet, areaOf(address))),
    selected: async () => `${book.active.name}!${addressOf(book.active.selection)}`,
    sort: onSheet((sheet, address, column, order) =>
      book.sort(sheet, areaOf(address), column, order === 'descending'),
    ),
    insert: onSheet((sheet, what, address) => {
      const { row, column } = areaOf(address);
      const gap =
        what === 'row'
          ? { row, column: 0, rows: 1, columns: LAST_COLUMN }
          : { row: 0, column, rows: LAST_ROW, columns: 1 };
      book.shift(sheet, gap, what, true);
    }),
    /** Rows are numbered as the user sees them, from 1. */
    hideRow: onSheet((sheet, row) => {
      sheet.hiddenRows.add(row - 1);
      book.tell('RowHiddenChanged', sheet, { address: `${row}:${row}`, changeType: 'Hidden' });
    }),
    copySheet: onSheet((sheet, newName) => book.copySheet(sheet, newName)),
    /** Shows only the rows under the range's headings that have one of these values in a column. With none, shows all. */
    filter: onSheet((sheet, address, column, kept) => {
      const area = areaOf(address);
      const hidden = book
        .values(sheet, area)
        .flatMap((cells, down) =>
          down === 0 || !kept || kept.includes(String(cells[column])) ? [] : area.row + down,
        );
      filterOut(sheet, hidden);
    }),
    /** Cuts a column, and inserts it before one to its left. Both are given by letter. */
    moveColumn: onSheet((sheet, from, before) => {
      const [source, target] = [from, before].map((letter) => areaOf(`${letter}:${letter}`));
      book.shift(sheet, target, 'column', true);
      sheet.rows.forEach((cells) => (cells[target.column] = cells[source.column + 1]));
      book.shift(sheet, { ...source, column: source.column + 1 }, 'column', false);
    }),
    defineName: async (name, formula) => void book.names.set(name.toLowerCase(), `=${formula}`),
    reload,
    /** Opens a copy of the workbook, as on a computer whose browser remembers nothing. */
    reopenElsewhere: () => forgetEverything(page).then(reload),
    withWorkbook: (work, argument?) =>
      page.evaluate(`(${work})(window.fundsheet.workbook, ${JSON.stringify(argument)})`),

    standIn,
    /** The stand-in's own record of a sheet: formats, drop-downs, charts, frozen rows. */
    sheet: sheetNamed,
    protect: onSheet((sheet, isProtected = true) => (sheet.protected = isProtected)),
    /** Filters out these rows, numbered from 1, and shows all others. */
    filterOut: onSheet((sheet, rows) =>
      filterOut(
        sheet,
        rows.map((row) => row - 1),
      ),
    ),
    editCell: () => standIn.editCell(),
    pressRibbon: (functionName) => standIn.command(functionName),
    syncs: () => standIn.syncs,
    /** What Excel shows beside a cell's #N/A or #VALUE!. */
    async errorMessage(name, address) {
      const { row, column } = areaOf(address);
      book.calculation.run();
      return book.calculation.valueAt(sheetNamed(name), row, column)?.message;
    },
  };
}
