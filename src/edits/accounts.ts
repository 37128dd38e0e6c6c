// The object, source and subsidiary suit the accounts that the TC posts to.
import { accountAt, accountsOf } from '../posting/profile';
import { allowedBy } from '../tables/allowed-by';
import { mainPart } from '../tags/codes';
import type { Edit } from './edit';

export const classificationEdit: Edit = (
  { fields, source },
  { book, books: { tables }, profile, surroundings },
  report,
) => {
  if (source.origin) return;
  if (
    profile.spends &&
    tables.get('object', mainPart(book, 'object', fields.object))?.budget_only === 'yes'
  ) {
    report('ER2', 'object', `Object ${fields.object} is for budgets only, and TC ${profile.code} spends.`);
  }
  const receipts =
    fields.source === '' ? undefined : tables.get('source', mainPart(book, 'source', fields.source));
  if (receipts?.accounts) {
    const wrong = accountsOf(profile, fields.account).find(
      (account) =>
        tables.get('account', account)?.type === 'revenue' &&
        !allowedBy(book, receipts, 'accounts', 'account', account),
    );
    if (wrong)
      report(
        'E84',
        'source',
        `Source ${fields.source} is for account ${receipts.accounts}, and TC ${profile.code} posts to ${wrong}.`,
      );
  }
  const supported = profile.hasOpenAccount && tables.get('account', fields.account)?.documents;
  if (supported && profile.documents.length === 0 && !profile.record.accrual_tc && !surroundings.generated) {
    report(
      'W02',
      'account',
      `Account ${fields.account} is supported by documents, and TC ${profile.code} moves none.`,
    );
  }
};

export const subsidiaryEdit: Edit = ({ fields, source }, { books: { tables }, profile }, report) => {
  if (source.origin || profile.indicators.get('subsidiary') === 'N') return;
  const accounts = accountsOf(profile, fields.account);
  const needing = accounts.filter((account) => tables.get('account', account)?.subsidiary_required === 'yes');
  if (fields.subsidiary === '') {
    if (needing.length > 0 && !profile.indicators.has('subsidiary'))
      report('ES1', 'subsidiary', `Account ${needing[0]} needs a subsidiary.`);
    return;
  }
  const named = accountAt(profile, Number(profile.record.subsidiary_posting ?? 0), fields.account);
  const wanted = [...new Set([named, ...needing])].filter((account) => account !== '');
  const has = (account: string) => tables.get('subsidiary', account, fields.subsidiary) !== undefined;
  const lacking = wanted.findIndex((account) => !has(account));
  if (lacking >= 0)
    report(
      lacking === 0 ? 'ES3' : 'ES4',
      'subsidiary',
      `Subsidiary ${fields.subsidiary} is not set up for account ${wanted[lacking]}.`,
    );
  else if (!accounts.some(has))
    report(
      'ES5',
      'subsidiary',
      `Subsidiary ${fields.subsidiary} is not set up for any of accounts ${accounts.join(', ')}.`,
    );
};
