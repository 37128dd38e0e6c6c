import type { Edit } from './edit';

export const depositEdit: Edit = (
  { fields: { deposit, deposit_location }, source },
  { book, profile },
  report,
) => {
  if (!book.numberedDeposits || source.origin || profile.indicators.get('deposit') === 'N') return;
  if (!/^\d*$/.test(deposit)) report('E04', 'deposit', `Deposit number "${deposit}" is not all digits.`);
  else if (/^[2-9]\d{9}$/.test(deposit) && deposit_location === '')
    report('E05', 'deposit_location', `Deposit ${deposit} needs its location.`);
  if (deposit === '' && deposit_location !== '')
    report('E06', 'deposit', `Deposit location ${deposit_location} has no deposit number.`);
};
