import type { Edit } from '../edits/edit';

export const BANKING_EDITS: readonly Edit[] = [];
