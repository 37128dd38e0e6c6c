import type { Edit } from '../edits/edit';

export const COLLECTING_EDITS: readonly Edit[] = [];
