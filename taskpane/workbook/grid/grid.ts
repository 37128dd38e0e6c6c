// Univer, set up with the features that an accountant's sheet needs.
import {
  IMenuManagerService,
  UniverSheetsCorePreset,
  type FWorkbook,
  type FWorksheet,
} from '@univerjs/preset-sheets-core';
import coreWords from '@univerjs/preset-sheets-core/locales/en-US';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import validationWords from '@univerjs/preset-sheets-data-validation/locales/en-US';
import { UniverSheetsDrawingPreset } from '@univerjs/preset-sheets-drawing';
import drawingWords from '@univerjs/preset-sheets-drawing/locales/en-US';
import { UniverSheetsFilterPreset } from '@univerjs/preset-sheets-filter';
import filterWords from '@univerjs/preset-sheets-filter/locales/en-US';
import { UniverSheetsSortPreset } from '@univerjs/preset-sheets-sort';
import sortWords from '@univerjs/preset-sheets-sort/locales/en-US';
import {
  CommandType,
  createUniver,
  ICommandService,
  IUndoRedoService,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  type FUniver,
  type ICommandInfo,
  type IExecutionOptions,
  type ILanguagePack,
  type Injector,
  type IRange,
  type IWorkbookData,
} from '@univerjs/presets';
import '@univerjs/preset-sheets-core/lib/index.css';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import '@univerjs/preset-sheets-drawing/lib/index.css';
import '@univerjs/preset-sheets-filter/lib/index.css';
import '@univerjs/preset-sheets-sort/lib/index.css';
import { WorkbookRefusal, type Area, type Unsubscribe } from '../workbook';
import { HIDDEN_MENU_ITEMS, TOOLBAR_ORDER } from './menu';

/** The commands after which another cell may be selected. */
export const SELECTING = ['sheet.operation.set-selections', 'sheet.operation.set-worksheet-active'];

export const toRange = ({ row, column, rows, columns }: Area): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

export const toArea = (range: IRange): Area => ({
  row: range.startRow,
  column: range.startColumn,
  rows: range.endRow - range.startRow + 1,
  columns: range.endColumn - range.startColumn + 1,
});

export class Grid {
  readonly api: FUniver;
  readonly services: Injector;
  private readonly editListeners = new Set<() => void>();

  private readonly showListeners = new Set<() => void>();

  constructor(container: HTMLElement) {
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: {
        [LocaleType.EN_US]: mergeLocales(
          coreWords as ILanguagePack,
          validationWords,
          drawingWords,
          filterWords,
          sortWords,
        ),
      },
      presets: [
        UniverSheetsCorePreset({
          container,
          ribbonType: 'simple',
          menu: HIDDEN_MENU_ITEMS,
          // Codes are digits kept as text on purpose.
          disableTextFormatAlert: true,
          disableTextFormatMark: true,
          sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        }),
        UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
        UniverSheetsDrawingPreset(),
        UniverSheetsFilterPreset(),
        UniverSheetsSortPreset(),
      ],
    });
    this.api = univerAPI;
    this.services = univer.__getInjector();
    this.services.get(ICommandService).onCommandExecuted(({ id, type }, options) => {
      if (type === CommandType.MUTATION && id.startsWith('sheet.') && !options?.onlyLocal) this.edited();
      else if (id.startsWith('data-validation.mutation.')) this.edited();
    });
  }

  /** Shows a workbook in place of the present one. */
  async show(workbook: Partial<IWorkbookData>, activeSheet = ''): Promise<void> {
    const before = this.api.getActiveWorkbook();
    if (before) this.api.disposeUnit(before.getId());
    this.api.createWorkbook(workbook);
    this.services.get(IMenuManagerService).mergeMenu(TOOLBAR_ORDER);
    await this.services.get(LifecycleService).onStage(LifecycleStages.Rendered);
    const active = this.book.getSheetBySheetId(activeSheet);
    if (active && !active.isSheetHidden()) active.activate();
    for (const listener of this.showListeners) listener();
  }

  onShow(listener: () => void): void {
    this.showListeners.add(listener);
  }

  get book(): FWorkbook {
    const book = this.api.getActiveWorkbook();
    if (!book) throw new Error('The grid shows no workbook.');
    return book;
  }

  sheet(id: string): FWorksheet {
    const sheet = this.book.getSheetBySheetId(id);
    if (!sheet) throw new WorkbookRefusal('That sheet is no longer in the workbook.');
    return sheet;
  }

  /** Changes a sheet outside the undo list: Ctrl+Z must never take back a posted row's status. */
  mutate(id: string, sheet: string, params: object, options?: IExecutionOptions): void {
    if (!this.api.syncExecuteCommand(id, { unitId: this.book.getId(), subUnitId: sheet, ...params }, options))
      throw new Error(`The grid refused ${id}.`);
  }

  /** After a change of the pane's that Univer can only make as a command. Excel forgets its undo list too. */
  forgetUndo(): void {
    this.services.get(IUndoRedoService).clearUndoRedo(this.book.getId());
  }

  /** Each command as it finishes. `computed` tells a formula's result from an edit. */
  onCommand(listener: (command: ICommandInfo, computed: boolean) => void): Unsubscribe {
    const listening = this.services
      .get(ICommandService)
      .onCommandExecuted((command, options) => listener(command, Boolean(options?.onlyLocal)));
    return () => listening.dispose();
  }

  /** Says that there is something new to keep. */
  edited(): void {
    for (const listener of this.editListeners) listener();
  }

  onEdit(listener: () => void): void {
    this.editListeners.add(listener);
  }

  redraw(sheet: string): void {
    const active = this.book.getActiveSheet();
    if (active.getSheetId() === sheet) active.refreshCanvas();
  }
}
