import type { Edit } from '../edits/edit';
import { defaultDueDate, opensReceivable } from './terms';

/** It finds no fault. A new receivable with no due date takes the one that its document type gives. */
const dueDateEdit: Edit = ({ fields, amount, unreadable }, { books: { tables }, profile, surroundings }) => {
  if (profile.documents.length === 0 || fields.due_date !== '' || amount <= 0n) return;
  if (unreadable.includes('due_date') || profile.indicators.get('due_date') === 'N') return;
  const due = defaultDueDate(tables, fields.doc, fields.doc_date || surroundings.today);
  if (due && opensReceivable(tables, profile, fields.account)) fields.due_date = due;
};

export const COLLECTING_EDITS: readonly Edit[] = [dueDateEdit];
