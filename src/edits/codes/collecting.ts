export const COLLECTING_CODES = {};
