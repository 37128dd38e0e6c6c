// The numbers by which a bank's item and ours are known to be the same.

/** Letter case, punctuation and leading zeros do not tell numbers apart. */
export const numberKey = (number: string) =>
  number
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '');

const NUMBER =
  '[ #:.]{0,4}(?:(?:ticket|slip|serial|number|nbr|num|no|id)[ #:.]{0,4}){0,2}([a-z]{0,3}\\d[\\d-]{0,19})(?![\\w/]|[.,]\\d)';
const IN_WORDS = {
  deposit: new RegExp(`\\b(?:deposit|dep)(?![a-z])${NUMBER}`, 'i'),
  check: new RegExp(`(?<!returned )\\b(?:check|cheque|chk|chkn|warrant)(?![a-z])${NUMBER}`, 'i'),
};

/** Many banks give a deposit's or a check's number only in words, as in `CHECK # 1041`. */
export function referenceOf(item: { amount: bigint; reference: string; description: string }): string {
  const pattern = item.amount > 0n ? IN_WORDS.deposit : IN_WORDS.check;
  const given = /^(0*|NONREF)$/i.test(item.reference) ? '' : item.reference;
  return pattern.exec(given || item.description)?.[1] ?? given;
}
