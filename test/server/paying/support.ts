import { runCycle } from '../../../server/cycle/cycle';
import { paymentFile } from '../../../server/paying/payment-files';
import { selectPayments } from '../../../server/paying/register';
import { plainDecimal } from '../../../src/money/cents';
import { openBooks, ORG } from '../../support/books';

export const ADDRESS = { address1: '1 Main St', city: 'Springfield', state: 'OR', zip: '97477' };

export const voucher = (amount, more = {}) => ({
  tc: '222',
  doc: 'VP',
  pca: '10100',
  object: '4200',
  vendor: '1',
  due_date: '2026-12-21',
  amount,
  ...more,
});

export async function oregonBooks(database = 'sqlite') {
  const books = await openBooks({ database, book: 'oregon' });
  await books.post(['10100', '20100'].map((pca) => ({ tc: '012', doc: 'AP', pca, amount: '9000000' })));
  return books;
}

export async function cycle(books) {
  const run = await runCycle(books.site, { org: ORG, user: 'test' });
  const { status, sentences } = run.steps.find(({ step }) => step === 'payments');
  if (status === 'failed') throw new Error(sentences.join(' '));
}

/** The accounts' balances, joined by spaces. */
export async function balances(books, accounts) {
  const figures = [];
  for (const account of accounts.split(' ')) figures.push(await books.figure('balance', { account }));
  return figures.join(' ');
}

export const register = async (books) =>
  (await books.read((context) => selectPayments(context).orderBy('number').execute())).map(
    ({ number, status, amount }) => `${number} ${status} ${plainDecimal(amount)}`,
  );

/** The code of the first finding that a write is refused with. */
export const refusedWith = (books, work) =>
  books.write(work).then(
    () => 'not refused',
    (error) => error.findings?.[0].code ?? Promise.reject(error),
  );

export const fileOf = async (books, request) =>
  (await books.read((context) => paymentFile(context, request))).content();
