import type { Cents } from '../money/cents';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = '- - twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = [
  [10n ** 12n, 'trillion'],
  [10n ** 9n, 'billion'],
  [10n ** 6n, 'million'],
  [1000n, 'thousand'],
  [100n, 'hundred'],
] as const;

function words(whole: bigint): string {
  for (const [size, name] of SCALES)
    if (whole >= size)
      return `${words(whole / size)} ${name}${whole % size ? ` ${words(whole % size)}` : ''}`;
  if (whole < 20n) return SMALL[Number(whole)] ?? '';
  return `${TENS[Number(whole / 10n)]}${whole % 10n ? `-${words(whole % 10n)}` : ''}`;
}

/** `ONE HUNDRED SEVENTY-FIVE AND 81/100 DOLLARS` */
export const amountInWords = (amount: Cents): string =>
  `${words(amount / 100n)} and ${String(amount % 100n).padStart(2, '0')}/100 dollars`.toUpperCase();
