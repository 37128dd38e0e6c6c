// Deposit records, as the research screen and the reports show them.
import type { Deposit, DepositDetail, DepositSearch } from '../../../src/api/banking';
import { readDate } from '../../../src/calendar/typed-date';
import { plainDecimal } from '../../../src/money/cents';
import type { Tables } from '../../../src/tables/tables';
import { linesNumbered, transactionId } from '../../journal/posted-lines';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import type { DepositReleaseRow } from '../../store/migrations/010-banking';
import { loadTables } from '../../tables/table-store';
import { accountCode, selectItems, selectReleases } from '../bank-store';
import { netOf } from '../formats/statement';
import { treasuryFundOf } from '../moving-lines';
import { entryOfItem } from '../statements/imports';
import { depositLines } from './deposit-lines';
import { depositKey, waitingDeposits, type WaitingDeposit } from './waiting-deposits';

const MOST_SHOWN = 200;

const oldest = (parts: readonly { date: string }[]) =>
  parts.reduce((first, { date }) => (first === '' || date < first ? date : first), '');

export const sidesOf = ({ lines, items }: WaitingDeposit) => ({
  funds: [...new Set(lines.map(({ fund }) => fund))].sort().join(','),
  book: netOf(lines),
  bank: netOf(items),
  book_date: oldest(lines),
  bank_date: oldest(items),
});

export function depositOf(context: Context, tables: Tables, of: DepositReleaseRow | WaitingDeposit): Deposit {
  const row =
    'status' in of
      ? of
      : { ...sidesOf(of), number: 0, status: 'N' as const, date: '', user: '', reason: '', batch: '' };
  const { status, book_date, bank_date, date, user, reason, batch } = row;
  const funds = row.funds
    .split(',')
    .filter(Boolean)
    .map((fund) => treasuryFundOf(context, tables, fund));
  return {
    account: of.account,
    deposit: of.deposit,
    release: row.number,
    status,
    treasury_fund: [...new Set(funds)].join(', '),
    book: plainDecimal(row.book),
    bank: plainDecimal(row.bank),
    ...{ book_date, bank_date, date, user, reason, batch },
  };
}

export function dateAsked(name: string, typed = ''): string | undefined {
  const date = typed.trim() && readDate(typed.trim());
  if (date === undefined) throw refusal('Q02', `${name} takes a date, not "${typed}".`);
  return date || undefined;
}

/** The unreconciled first, the oldest of them first. Then the latest releases. The dates are of the release, or else of the deposit. */
export async function searchDeposits(
  context: Context,
  search: DepositSearch,
  most = Infinity,
): Promise<Deposit[]> {
  const tables = await loadTables(context);
  const [from = '', to = '9'] = [dateAsked('from', search.from), dateAsked('to', search.to)];
  const [account, key] = [accountCode(context, search.account), depositKey(search.deposit?.trim() ?? '')];
  const { status } = search;
  const fund = search.treasury_fund
    ?.trim()
    .toUpperCase()
    .replace(/^\d+$/, (digits) => digits.padStart(4, '0'));
  const dayOf = (each: Deposit) => each.date || each.book_date || each.bank_date;
  const waiting = (status ?? 'N') === 'N' ? await waitingDeposits(context, tables) : [];
  let query = selectReleases(context)
    .where('date', '>=', from)
    .where('date', '<=', to)
    .orderBy('number', 'desc');
  if (status && status !== 'N') query = query.where('status', '=', status);
  if (account) query = query.where('account', '=', account);
  if (key) query = query.where('key', '=', key);
  if (!fund && most < Infinity) query = query.limit(most);
  return [
    ...waiting
      .filter((each) => (!account || each.account === account) && (!key || each.key === key))
      .map((each) => depositOf(context, tables, each))
      .filter((each) => dayOf(each) >= from && dayOf(each) <= to)
      .sort((a, b) => dayOf(a).localeCompare(dayOf(b))),
    ...(status === 'N' ? [] : await query.execute()).map((row) => depositOf(context, tables, row)),
  ]
    .filter((each) => !fund || each.treasury_fund.split(', ').includes(fund))
    .slice(0, most);
}

export async function listDeposits(context: Context, search: DepositSearch) {
  const deposits = await searchDeposits(context, search, MOST_SHOWN + 1);
  return { deposits: deposits.slice(0, MOST_SHOWN), more: deposits.length > MOST_SHOWN };
}

interface Named {
  readonly account?: string | undefined;
  readonly deposit: string;
  readonly release?: number | undefined;
}

function fitting<Found extends { account: string; key: string }>(
  context: Context,
  all: readonly Found[],
  asked: Named,
): Found[] {
  const [account, key] = [accountCode(context, asked.account), depositKey(asked.deposit.trim())];
  const found = all.filter((each) => each.key === key && (account === '' || each.account === account));
  const exact = found.filter((each) => each.account === account);
  if (exact.length > 0) return exact;
  const accounts = [...new Set(found.map((each) => each.account))];
  if (accounts.length > 1)
    throw refusal('Q02', `Deposit ${asked.deposit} is in accounts ${accounts.join(' and ')}.`, {
      remedy: 'Name the account.',
    });
  return found;
}

async function releaseAsked(context: Context, asked: Named): Promise<DepositReleaseRow> {
  const rows = await selectReleases(context)
    .where('key', '=', depositKey(asked.deposit.trim()))
    .orderBy('number', 'desc')
    .execute();
  const [row] = fitting(
    context,
    rows.filter(({ number }) => !asked.release || number === asked.release),
    asked,
  );
  if (!row) throw refusal('Q01', `There is no deposit "${asked.deposit}".`);
  return row;
}

export async function waitingDepositAsked(
  context: Context,
  waiting: readonly WaitingDeposit[],
  asked: Named,
): Promise<WaitingDeposit> {
  const [found] = fitting(context, waiting, asked);
  if (found) return found;
  const { deposit, date, user } = await releaseAsked(context, asked);
  throw refusal('K08', `Deposit ${deposit} was already released, on ${date} by ${user}.`);
}

/** With no release named, it is the record that waits, or else the latest. */
export async function showDeposit(context: Context, asked: Named): Promise<DepositDetail> {
  const { store, org } = context;
  const tables = await loadTables(context);
  const waiting = asked.release ? [] : await waitingDeposits(context, tables);
  const found = fitting(context, waiting, asked)[0] ?? (await releaseAsked(context, asked));
  const { lines, items } =
    'lines' in found
      ? found
      : {
          lines: (
            await depositLines(context, tables, (query) => query.where('release_number', '=', found.number))
          ).filter((line) => line.release_number > 0),
          items: await selectItems(context)
            .where('release_number', '=', found.number)
            .orderBy('number')
            .execute(),
        };
  const shown = lines.slice(0, MOST_SHOWN);
  const posted = await linesNumbered(
    store,
    org,
    shown.map(({ line }) => line),
  );
  const short = 'lines' in found ? netOf(lines) - netOf(items) : 0n;
  return {
    ...depositOf(context, tables, found),
    lines: posted.map(({ batch, sequence, postedOn, fields }, place) => ({
      id: transactionId(batch, sequence),
      date: postedOn,
      reference: fields.ref_doc ?? fields.doc ?? '',
      description: fields.description ?? tables.get('tc', fields.tc ?? '')?.title ?? '',
      amount: plainDecimal(shown[place]?.amount ?? 0n),
    })),
    items: items.slice(0, MOST_SHOWN).map(entryOfItem),
    candidates: waiting
      .filter((each) => each.account === found.account && each.lines.length === 0)
      .flatMap((each) => each.items.filter(({ amount }) => amount === short))
      .slice(0, 10)
      .map(entryOfItem),
  };
}
