export const BANKING_CODES = {};
