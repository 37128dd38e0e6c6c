import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  type IRange,
  type ISheetDataValidationRule,
} from '@univerjs/presets';
import { newId } from '../../../src/client/api';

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
