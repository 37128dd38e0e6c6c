// The Workbook interface, on Univer.
import { freeSheetName } from '../sheet-name';
import {
  DeleteRangeMoveUpCommand,
  ErrorType,
  InsertRangeMoveDownCommand,
  InsertSheetMutation,
  ScrollToCellCommand,
  type FWorksheet,
} from '@univerjs/preset-sheets-core';
import { mergeWorksheetSnapshotWithDefault } from '@univerjs/presets';
import {
  WorkbookRefusal,
  type Area,
  type Place,
  type Selected,
  type SheetInfo,
  type Workbook,
} from '../workbook';
import { blankSheet } from './blank';
import { areaOf, clearCells, growToHold, holdsFormulas, readCells, writeCells } from './cells';
import { changesOf } from './changes';
import { placeChart } from './chart';
import type { FundFormulas } from './fund-formulas';
import { SELECTING, toArea, toRange, type Grid } from './grid';
import { fitRows, layOutSheet } from './layout';
import type { Marks } from './marks';
import { styleAt } from './number-formats';
import { propertiesOf } from './sheet-properties';

const infoOf = (sheet: FWorksheet): SheetInfo => ({
  id: sheet.getSheetId(),
  name: sheet.getSheetName(),
  hidden: sheet.isSheetHidden(),
});

function selectionOf(grid: Grid): Selected {
  const sheet = grid.book.getActiveSheet();
  const range = sheet.getActiveRange()?.getRange();
  return {
    sheet: sheet.getSheetId(),
    area: range ? toArea(range) : { row: 0, column: 0, rows: 1, columns: 1 },
  };
}

export function gridWorkbook(grid: Grid, marks: Marks, formulas: FundFormulas): Workbook {
  /** What is being typed goes into its cell first, as when the user leaves the cell. */
  async function afterTyping<Result>(work: () => Result): Promise<Result> {
    if (grid.book.isCellEditing()) await grid.book.endEditingAsync(true);
    return work();
  }
  const now = <Result>(work: () => Result) => new Promise<Result>((resolve) => resolve(work()));

  function addSheet(wanted: string, hidden: boolean): SheetInfo {
    const sheets = grid.book.getSheets();
    const name = freeSheetName(
      wanted,
      sheets.map((sheet) => sheet.getSheetName()),
    );
    const sheet = mergeWorksheetSnapshotWithDefault({ ...blankSheet(name), hidden: Number(hidden) });
    // Univer activates every new sheet but a co-author's.
    grid.mutate(InsertSheetMutation.id, sheet.id, { index: sheets.length, sheet }, { fromCollab: true });
    if (!hidden) grid.book.setActiveSheet(sheet.id);
    return infoOf(grid.sheet(sheet.id));
  }

  function deleteSheet(id: string): void {
    const sheet = grid.sheet(id);
    if (grid.book.getSheets().every((other) => other.getSheetId() === id || other.isSheetHidden()))
      throw new WorkbookRefusal('A workbook needs one sheet that is not hidden. Add another first.');
    grid.book.deleteSheet(sheet);
    grid.forgetUndo();
  }

  function select(id: string, place: Place): void {
    const sheet = grid.sheet(id);
    const area = { ...place, rows: 1, columns: 1 };
    growToHold(grid, id, area);
    if (sheet.isSheetHidden()) sheet.showSheet();
    sheet.activate().getRange(toRange(area)).activate();
    grid.api.syncExecuteCommand(ScrollToCellCommand.id, { range: toRange(area) });
  }

  function definedName(id: string, name: string): string | undefined {
    const named = grid.book
      .getDefinedNames()
      .filter((one) => one.getName().toLowerCase() === name.toLowerCase());
    const found =
      named.find((one) => one.getLocalSheetId() === id) ??
      named.find((one) => !grid.book.getSheetBySheetId(one.getLocalSheetId() ?? ''));
    return found?.getFormulaOrRefString().replace(/^=/, '');
  }

  async function shift(id: string, area: Area, how: 'insert' | 'delete'): Promise<void> {
    // A calculation under way would put its results where the cells used to be.
    await formulas.calculated();
    const before = selectionOf(grid);
    const rows = Math.max(area.row, grid.sheet(id).getLastRow() + 1) + area.rows;
    growToHold(grid, id, { ...area, row: 0, rows });
    // These commands know only the active sheet, and move its selection.
    grid.sheet(id).activate().getRange(toRange(area)).activate();
    const command = how === 'insert' ? InsertRangeMoveDownCommand : DeleteRangeMoveUpCommand;
    const done = await grid.api.executeCommand(command.id, { range: toRange(area) });
    grid.sheet(before.sheet).activate().getRange(toRange(before.area)).activate();
    grid.forgetUndo();
    if (!done) throw new WorkbookRefusal('The cells below cannot be moved. Unmerge them, and try again.');
  }

  return {
    sheets: () => now(() => grid.book.getSheets().map(infoOf)),
    addSheet: (name, { hidden = false } = {}) => (hidden ? now : afterTyping)(() => addSheet(name, hidden)),
    deleteSheet: (sheet) => afterTyping(() => deleteSheet(sheet)),
    async read(sheet, { area, formulas: withFormulas, signal, onProgress } = {}) {
      signal?.throwIfAborted();
      if (holdsFormulas(grid, sheet, area)) await formulas.calculated();
      let content = readCells(grid, sheet, area, withFormulas);
      // The server is waited for only by a reader who needs its figures.
      if (content.cells.some((row) => row.includes(ErrorType.CONNECT))) {
        await formulas.answered();
        content = readCells(grid, sheet, area, withFormulas);
      }
      onProgress?.(1);
      return content;
    },
    numberFormats: (sheet, { row, column, rows, columns }) =>
      now(() =>
        Array.from({ length: rows }, (_, down) =>
          Array.from(
            { length: columns },
            (_, across) => styleAt(grid, sheet, row + down, column + across).n?.pattern ?? 'General',
          ),
        ),
      ),
    async write(sheet, blocks, options) {
      await writeCells(grid, sheet, blocks, options);
      fitRows(grid, sheet, blocks.map(areaOf));
    },
    clear: (sheet, area) => now(() => clearCells(grid, sheet, area)),
    shift: async (sheet, area, how) => await afterTyping(() => shift(sheet, area, how)),
    layOut: (sheet, layout) => now(() => layOutSheet(grid, sheet, layout)),
    mark: (sheet, list) => now(() => marks.replace(grid.sheet(sheet).getSheetId(), list)),
    chart: (sheet, chart) => placeChart(grid, sheet, chart),
    select: (sheet, place) => afterTyping(() => select(sheet, place)),
    selection: () => now(() => selectionOf(grid)),
    definedName: (sheet, name) => now(() => definedName(sheet, name)),
    sheetProperty: (sheet, name) =>
      now(() => propertiesOf(grid.sheet(sheet).getSheet().getConfig()).get(name)),
    setSheetProperty: (id, name, value) =>
      now(() => {
        const sheet = grid.sheet(id).getSheet();
        const properties = propertiesOf(sheet.getConfig());
        if (value === undefined) properties.delete(name);
        else properties.set(name, value);
        sheet.setCustomMetadata({ properties: [...properties] });
        grid.edited();
      }),
    onChange: (listener) =>
      grid.onCommand((command, computed) => {
        // Later, so that a listener never runs in the middle of a command.
        if (!computed) for (const change of changesOf(command)) queueMicrotask(() => listener(change));
      }),
    onSelect(listener) {
      let last = JSON.stringify(selectionOf(grid));
      let timer: ReturnType<typeof setTimeout> | undefined;
      const tell = () => {
        const selected = selectionOf(grid);
        if (JSON.stringify(selected) !== last) listener(selected);
        last = JSON.stringify(selected);
      };
      const stop = grid.onCommand(({ id }) => {
        if (!SELECTING.includes(id)) return;
        clearTimeout(timer);
        timer = setTimeout(tell);
      });
      return () => {
        clearTimeout(timer);
        stop();
      };
    },
    recalculate: () => formulas.recalculate(),
    openLink: (url) => void window.open(url, '_blank', 'noopener'),
  };
}
