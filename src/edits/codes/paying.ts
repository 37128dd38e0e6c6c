export const PAYING_CODES = {};
