import type { Edit } from '../edits/edit';

export const PAYING_EDITS: readonly Edit[] = [];
