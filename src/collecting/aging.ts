/** Each has a name, a title, and the most days past due that fall in it. */
export const AGES = [
  ['not_due', 'Not past due', 0],
  ['late_1_30', '1-30 days late', 30],
  ['late_31_60', '31-60 days late', 60],
  ['late_61_90', '61-90 days late', 90],
  ['late_over_90', 'Over 90 days late', Infinity],
] as const;

export const ageOf = (daysLate: number) => AGES.find(([, , most]) => daysLate <= most)?.[0];
