import type { Edit } from '../edits/edit';

export const CLOSING_EDITS: readonly Edit[] = [];
