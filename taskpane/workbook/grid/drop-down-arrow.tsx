// Drop-downs as Excel has them: an arrow beside the selected cell, or Alt+Down, and never in a typist's way.
import { CaretDownFilled } from '@fluentui/react-icons';
import { ISheetCellDropdownManagerService } from '@univerjs/preset-sheets-core';
import { DataValidatorRegistryService } from '@univerjs/preset-sheets-data-validation';
import { DataValidationType, type IDisposable, type Nullable } from '@univerjs/presets';
import { SELECTING, type Grid } from './grid';

const ARROW = 'fundsheet-drop-down-arrow';

/** Univer flags any value that a list lacks, even where the rule asks for no message. Judging codes is the pane's job. */
function onlyOffer(grid: Grid): void {
  const lists = grid.services.get(DataValidatorRegistryService).getValidatorItem(DataValidationType.LIST);
  if (!lists) throw new Error('Univer has no validator for lists.');
  const judge = lists.validator.bind(lists);
  lists.validator = (cell, rule) => (rule.showErrorMessage === false ? Promise.resolve(true) : judge(cell, rule));
}

/** Univer opens the list at the first key, and its search box then takes all the keys that follow. */
function stayShutWhileTyping(grid: Grid): void {
  const popUps = grid.services.get(ISheetCellDropdownManagerService);
  const show = popUps.showDropdown.bind(popUps);
  popUps.showDropdown = (popUp) => (grid.book.isCellEditing() ? { dispose: () => undefined } : show(popUp));
}

export function makeDropDownsLikeExcel(grid: Grid): void {
  onlyOffer(grid);
  stayShutWhileTyping(grid);

  function cellWithList() {
    const cell = grid.book.getActiveSheet().getActiveCell();
    return cell?.getDataValidation()?.getCriteriaType() === DataValidationType.LIST ? cell : undefined;
  }
  const shut = () => grid.api.syncExecuteCommand('sheet.operation.hide-data-validation-dropdown', {});
  function open(): void {
    const cell = cellWithList();
    if (!cell) return;
    shut();
    grid.mutate('sheet.operation.show-data-validation-dropdown', cell.getSheetId(), {
      row: cell.getRow(),
      column: cell.getColumn(),
    });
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
    if (id === 'sheet.operation.set-worksheet-active') shut();
    // Once the selection rests, so that it costs a fast typist nothing.
    timer = setTimeout(() => {
      arrow = cellWithList()?.attachPopup({ componentKey: ARROW, direction: 'right-center', offset: [3, 0] });
    }, 150);
  });
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.target instanceof Element && event.target.closest('#pane')) return;
      if (event.key === 'Escape') shut();
      if (event.key !== 'ArrowDown' || !event.altKey || grid.book.isCellEditing()) return;
      event.preventDefault();
      event.stopPropagation();
      open();
    },
    { capture: true },
  );
}
