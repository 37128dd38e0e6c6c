import type { Edit } from '../edits/edit';

export const ALLOCATING_EDITS: readonly Edit[] = [];
