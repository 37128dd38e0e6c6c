// The data edits, in the order that their findings are listed.
import { PAYING_EDITS } from '../paying/edits';
import { classificationEdit, subsidiaryEdit } from './accounts';
import { depositEdit } from './deposit';
import type { Edit } from './edit';
import { appropriationEdit, fundEdit, pcaFundingEdit } from './funding';
import { indicatorEdit } from './indicators';
import { payeeEdit } from './payee';
import { projectEdit } from './projects';
import { tableCodeEdit } from './table-codes';
import { tcLimitEdit } from './tc-limits';

export const DATA_EDITS: readonly Edit[] = [
  tcLimitEdit,
  indicatorEdit,
  tableCodeEdit,
  pcaFundingEdit,
  appropriationEdit,
  fundEdit,
  classificationEdit,
  subsidiaryEdit,
  projectEdit,
  payeeEdit,
  depositEdit,
  ...PAYING_EDITS,
];
