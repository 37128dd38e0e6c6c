export const ALLOCATING_CODES = {};
