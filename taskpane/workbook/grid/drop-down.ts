import { DataValidatorRegistryService } from '@univerjs/preset-sheets-data-validation';
import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  type IRange,
  type ISheetDataValidationRule,
} from '@univerjs/presets';
import { newId } from '../../../src/client/api';
import type { Grid } from './grid';

/** A list that offers values and lets any other be typed. `source` is a reference, or the values themselves. */
export function dropDownRule(source: string, ranges: IRange[]): ISheetDataValidationRule {
  return {
    uid: newId(),
    type: DataValidationType.LIST,
    formula1: source,
    ranges,
    allowBlank: true,
    showDropDown: true,
    showErrorMessage: false,
    errorStyle: DataValidationErrorStyle.WARNING,
    renderMode: DataValidationRenderMode.TEXT,
  };
}

/** Univer flags any value that a list lacks, even where the rule asks for no message. Judging codes is the pane's job. */
export function letListsOnlyOffer(grid: Grid): void {
  const lists = grid.services.get(DataValidatorRegistryService).getValidatorItem(DataValidationType.LIST);
  if (!lists) throw new Error('Univer has no validator for lists.');
  const judge = lists.validator.bind(lists);
  lists.validator = (cell, rule) =>
    rule.showErrorMessage === false ? Promise.resolve(true) : judge(cell, rule);
}
