// Drop-downs as Excel has them: an arrow beside the selected cell, or Alt+Down, and never in a typist's way.
import { CaretDownFilled } from '@fluentui/react-icons';
import { ILayoutService, ISheetCellDropdownManagerService } from '@univerjs/preset-sheets-core';
import {
  DataValidatorRegistryService,
  SheetsDataValidationValidatorService,
} from '@univerjs/preset-sheets-data-validation';
import { DataValidationType, type IDisposable, type Nullable } from '@univerjs/presets';
import { SELECTING, type Grid } from './grid';

type PopUp = Parameters<ISheetCellDropdownManagerService['showDropdown']>[0];

const ARROW = 'fundsheet-drop-down-arrow';

/** Univer flags any value that a list lacks, even where the rule asks for no message. Judging codes is the pane's job. */
function onlyOffer(grid: Grid): void {
  const lists = grid.services.get(DataValidatorRegistryService).getValidatorItem(DataValidationType.LIST);
  if (!lists) throw new Error('Univer has no validator for lists.');
  const judge = lists.validator.bind(lists);
  lists.validator = (cell, rule) =>
    rule.showErrorMessage === false ? Promise.resolve(true) : judge(cell, rule);

  // It would still visit every cell that has a drop-down, whenever a sheet opens or its rows move.
  const service = grid.services.get(SheetsDataValidationValidatorService);
  const visit = service.validatorRanges.bind(service);
  service.validatorRanges = (book, sheet, ranges) => {
    const rules = grid.api.getWorkbook(book)?.getSheetBySheetId(sheet)?.getDataValidations() ?? [];
    const judged = rules.some(({ rule }) => rule.showErrorMessage !== false);
    return judged ? visit(book, sheet, ranges) : Promise.resolve([]);
  };
}

export function makeDropDownsLikeExcel(grid: Grid): void {
  onlyOffer(grid);

  // Univer opens a list at any click or key, and the list's search box then takes all the keys that follow.
  let asked = false;
  let list: Extract<PopUp, { type: 'list' }>['props'] | undefined;
  const popUps = grid.services.get(ISheetCellDropdownManagerService);
  const show = popUps.showDropdown.bind(popUps);
  popUps.showDropdown = (popUp) => {
    if (popUp.type !== 'list') return show(popUp);
    if (!asked) return { dispose: () => undefined };
    list = popUp.props;
    const onChange = async (values: string[]) => {
      await popUp.props.onChange?.(values);
      leave();
      return true;
    };
    return show({ ...popUp, props: { ...popUp.props, onChange } });
  };

  function cellWithList() {
    const cell = grid.book.getActiveSheet().getActiveCell();
    return cell?.getDataValidation()?.getCriteriaType() === DataValidationType.LIST ? cell : undefined;
  }
  function shut(): void {
    list = undefined;
    grid.api.syncExecuteCommand('sheet.operation.hide-data-validation-dropdown', {});
  }
  function leave(): void {
    shut();
    grid.services.get(ILayoutService).focus();
  }
  function open(): void {
    const cell = cellWithList();
    if (!cell) return;
    shut();
    asked = true;
    grid.mutate('sheet.operation.show-data-validation-dropdown', cell.getSheetId(), {
      row: cell.getRow(),
      column: cell.getColumn(),
    });
    asked = false;
  }
  /** Tells whether the key was for a list. Enter takes the first value that has what was typed. */
  function press({ key, altKey, target }: KeyboardEvent): boolean {
    if (list && target instanceof HTMLInputElement && (key === 'Enter' || key === 'Escape')) {
      const typed = key === 'Enter' && target.value.toLowerCase();
      const match = typed && list.options.find(({ label }) => label.toLowerCase().includes(typed));
      if (match) void list.onChange?.([match.value]);
      leave();
      return true;
    }
    if (key !== 'ArrowDown' || !altKey || grid.book.isCellEditing()) return false;
    open();
    return true;
  }

  grid.api.registerComponent(ARROW, () => (
    <button className="drop-down-arrow" aria-label="Open the list" tabIndex={-1} onClick={open}>
      <CaretDownFilled />
    </button>
  ));
  let arrow: Nullable<IDisposable>;
  let timer: ReturnType<typeof setTimeout> | undefined;
  grid.onCommand(({ id }) => {
    if (!SELECTING.includes(id)) return;
    clearTimeout(timer);
    arrow?.dispose();
    arrow = undefined;
    if (list) shut();
    // Once the selection rests, so that it costs a fast typist nothing.
    timer = setTimeout(() => {
      arrow = cellWithList()?.attachPopup({ componentKey: ARROW, direction: 'right-center', offset: [3, 0] });
    }, 150);
  });
  window.addEventListener(
    'keydown',
    (event) => {
      if ((event.target instanceof Element && event.target.closest('#pane')) || !press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
