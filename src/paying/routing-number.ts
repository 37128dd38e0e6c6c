/** Weighted 3, 7, 1 in turn, the digits of a routing number sum to a multiple of ten. */
export const isRoutingNumber = (value: string): boolean =>
  /^(?!0{9})\d{9}$/.test(value) &&
  [...value].reduce((sum, digit, place) => sum + Number(digit) * Number('371'[place % 3]), 0) % 10 === 0;
