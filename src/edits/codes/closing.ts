export const CLOSING_CODES = {};
