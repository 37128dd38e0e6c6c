import { runCycle } from '../../../server/cycle/cycle';
import { STEPS } from '../../../server/cycle/steps';
import { paymentFile } from '../../../server/paying/payment-files';
import { selectPayments } from '../../../server/paying/register';
import { applyBankChange } from '../../../server/tables/bank-account';
import { plainDecimal } from '../../../src/money/cents';
import { writtenCode } from '../../../src/tags/codes';
import { openBooks, ORG } from '../../support/books';

export const ADDRESS = { address1: '1 Main St', city: 'Springfield', state: 'OR', zip: '97477' };
export const CONSULTANT = { code: '9', name: 'Pat Rivers', type: 'I', tin: '123456789', ...ADDRESS };
export const ORIGIN = {
  code: 'ACH',
  bank_name: 'First Bank',
  bank_routing: '121042882',
  company_name: 'Air Quality',
  company_id: '1930000001',
};

const charged = { pca: '10100', vendor: '1' };

/** Each book's lines for the same events, and its accounts by what they hold. */
export const BOOKS = {
  california: {
    budget: { tc: '010' },
    voucher: { tc: '237', object: '201', due_date: '2026-12-21', ...charged },
    claim: { tc: '231', object: '201', ...charged },
    replenishment: { tc: '234', object: '201', ...charged },
    manual: { tc: '421', fund: '0001', vendor: '1' },
    automated: { tc: '424', fund: '0001', vendor: '1' },
    accounts: {
      payable: '3015',
      outstanding: '3016',
      treasury: '1140',
      checking: '1130',
      advances: '1710',
      federal: '3215',
      claimed: '3021',
      filed: '3020',
    },
  },
  oregon: {
    budget: { tc: '012', doc: 'AP' },
    voucher: { tc: '222', doc: 'VP', object: '4200', due_date: '2026-12-21', ...charged },
    claim: { tc: '240', object: '4200', ...charged },
    replenishment: { tc: '244', object: '4200', ...charged },
    manual: { tc: '781', fund: '1000', vendor: '1' },
    automated: { tc: '784', fund: '1000', vendor: '1' },
    accounts: {
      payable: '1211',
      outstanding: '1011',
      treasury: '0070',
      checking: '0070',
      advances: '0603',
      federal: '1241',
      claimed: '1212',
      filed: '1213',
    },
  },
};

export const voucher = (amount, more = {}) => ({ ...BOOKS.oregon.voucher, amount, ...more });

export async function budgeted(book, database = 'sqlite') {
  const books = await openBooks({ database, book });
  await books.post(['10100', '20100'].map((pca) => ({ ...BOOKS[book].budget, pca, amount: '9000000' })));
  return books;
}

/** Only the steps that could touch a payment. */
export async function cycle(books) {
  const steps = STEPS.filter(({ id }) => id === 'batches' || id === 'payments');
  const run = await runCycle(books.site, { org: ORG, user: 'test', steps });
  const { status, sentences } = run.steps.find(({ step }) => step === 'payments');
  if (status === 'failed') throw new Error(sentences.join(' '));
}

/** The balances, joined by spaces, of accounts given by number or by what they hold. */
export async function balances(books, accounts) {
  const named = BOOKS[books.site.facts.book.name].accounts;
  const figures = [];
  for (const account of accounts.split(' '))
    figures.push(await books.figure('balance', { account: named[account] ?? account }));
  return figures.join(' ');
}

export const register = async (books) =>
  (await books.read((context) => selectPayments(context).execute()))
    .map(({ number, status, amount }) => `${number} ${status} ${plainDecimal(amount)}`)
    .sort();

/** The code of the first finding that a write is refused with. */
export const refusedWith = (books, work) =>
  books.write(work).then(
    () => 'not refused',
    (error) => error.findings?.[0].code ?? Promise.reject(error),
  );

/** What came of doing them all at once, in no order. */
export const race = async (books, ...works) =>
  (await Promise.all(works.map((work) => refusedWith(books, work)))).sort();

export const fileOf = async (books, request) =>
  (await books.read((context) => paymentFile(context, request))).content();

export const giveAccount = (books, vendor, account) =>
  books.write((context) =>
    applyBankChange(context, {
      vendor: writtenCode(context.book, 'vendor', vendor),
      sealed: {
        bank_routing: context.site.secrets.seal('231380104'),
        bank_account: context.site.secrets.seal(account),
      },
      masks: { bank_routing: '*****0104', bank_account: `*****${account.slice(-4)}` },
    }),
  );

/** The bank's answer to one entry, written out field by field. */
export function bankAnswer(code, trace, amount, corrected = '') {
  const [returned, zeros] = [code.startsWith('R'), (value, length) => String(value).padStart(length, '0')];
  const totals = `0012104288${zeros(0, 12)}${zeros(amount, 12)}`;
  return [
    '101 121042882 2313801042612220900A094101',
    '5220AIR QUALITY',
    `621121042882${'1234'.padEnd(17)}${zeros(amount, 10)}`,
    `7${returned ? 99 : 98}${code}12104288${zeros(trace, 7)}      23138010${corrected}`,
    `8220000002${totals}`,
    `900000100000100000002${totals}`,
  ].join('\n');
}
