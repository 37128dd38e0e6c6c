// The data edits, in the order that their findings are listed.
import { COLLECTING_EDITS } from '../collecting/edits';
import { BANKING_EDITS } from '../banking/edits';
import { CLOSING_EDITS } from '../closing/edits';
import { PAYING_EDITS } from '../paying/edits';
import { classificationEdit, subsidiaryEdit } from './accounts';
import { budgetSequenceEdit } from './budget-sequence';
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
  budgetSequenceEdit,
  fundEdit,
  classificationEdit,
  subsidiaryEdit,
  projectEdit,
  payeeEdit,
  depositEdit,
  ...PAYING_EDITS,
  ...COLLECTING_EDITS,
  ...BANKING_EDITS,
  ...CLOSING_EDITS,
];
