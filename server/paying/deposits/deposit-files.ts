// Each direct deposit goes into one file, once. The file can be fetched again, and is then the same to the byte.
import type { DepositFile, DepositOverview, Sending } from '../../../src/api/paying';
import { readDate } from '../../../src/calendar/typed-date';
import { finding } from '../../../src/edits/finding';
import { groupedDecimal, plainDecimal } from '../../../src/money/cents';
import { bankingDaysAfter, isBankingDay } from '../../../src/paying/banking-days';
import { writtenCode } from '../../../src/tags/codes';
import { refusal, Refusal } from '../../refusal';
import type { Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import type { DepositEntryRow } from '../../store/migrations/008-paying';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { postRedemptions } from '../outstanding';
import { numbersOf, paymentsNumbered, updatePayments, withLines } from '../register';
import { depositDesk, selectEntries, UNSENT } from './deposit-entries';
import { writeNacha, type NachaHeading } from './write-nacha';

const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const LARGEST_FILE = 999_999_999_999n;

export const selectFiles = ({ store, org }: Context) =>
  store.db.selectFrom('deposit_file').selectAll().where('org', '=', org);

async function bankedVendors(context: Context) {
  const vendors = (await loadTables(context)).all('vendor').filter(({ bank_account }) => bank_account);
  const desk = await depositDesk(
    context,
    vendors.map(({ code = '' }) => code),
  );
  const having = (standing: string) =>
    vendors
      .map(({ code = '', name = '' }) => ({ vendor: code, name }))
      .filter(({ vendor }) => desk.standingOf(vendor) === standing);
  return { desk, having };
}

/** For each approved account that nothing has been sent to, and for those that sent an entry back and are to be tried again. */
async function enterPrenotes(context: Context, forNew: boolean, again: readonly string[]): Promise<void> {
  const { desk, having } = await bankedVendors(context);
  if (forNew) for (const { vendor } of having('new')) desk.prenote(vendor);
  for (const vendor of new Set(again.map((typed) => writtenCode(context.book, 'vendor', typed)))) {
    if (desk.standingOf(vendor) !== 'returned')
      throw refusal('P06', `Vendor ${vendor} has no account that sent an entry back.`);
    desk.prenote(vendor);
  }
  await insertRows(context, 'deposit_entry', desk.entries);
}

/** An account is most often changed because it was wrong, and money that is sent to it may not come back. */
async function refuseOutdated(context: Context, entries: readonly DepositEntryRow[]): Promise<void> {
  const desk = await depositDesk(context, [...new Set(entries.map(({ vendor }) => vendor))]);
  const findings = entries.flatMap((entry) => {
    const { number, name, amount } = entry;
    const objection = desk.objectionTo(entry);
    if (!objection) return [];
    return finding(
      'P15',
      `${number}, for ${groupedDecimal(amount)} to ${name}, is to an account that ${objection}.`,
    );
  });
  if (findings.length > 0) throw new Refusal(findings);
}

export async function depositOverview(context: Context): Promise<DepositOverview> {
  const { having } = await bankedVendors(context);
  return {
    files: await listDepositFiles(context),
    newAccounts: having('new').length,
    returned: having('returned'),
  };
}

async function listDepositFiles(context: Context): Promise<DepositFile[]> {
  const dates = new Map((await selectFiles(context).execute()).map(({ number, date }) => [number, date]));
  const rows = await context.store.db
    .selectFrom('deposit_entry')
    .select(({ fn }) => [
      'file',
      fn.countAll<bigint>().as('all'),
      fn.countAll<bigint>().filterWhere('number', '=', '').as('prenotes'),
      fn.sum<bigint>('amount').as('amount'),
      fn.min<string | null>('number').filterWhere('number', '<>', '').as('first'),
      fn.max('number').as('last'),
    ])
    .where('org', '=', context.org)
    .where('file', '>=', UNSENT)
    .groupBy('file')
    .orderBy('file', 'desc')
    .execute();
  return rows.map(({ file, all, prenotes, amount, first, last }) => ({
    file,
    first: first ?? '',
    last,
    date: dates.get(file) ?? '',
    entries: Number(all) - Number(prenotes),
    prenotes: Number(prenotes),
    amount: plainDecimal(BigInt(amount)),
  }));
}

/** From here a deposit counts as paid, and only the bank's return undoes it. */
export async function sendDeposits(
  context: Context,
  { prenotes = false, again = [], effective: typed }: Sending = {},
): Promise<DepositFile> {
  const { store, org, today, now, actor } = context;
  const origin = (await loadTables(context)).get('deposit_origin', 'ACH');
  if (!origin) throw refusal('P11', `Organization ${org} has no direct deposit origin.`);
  const effective = typed?.trim() ? readDate(typed) : bankingDaysAfter(today, 1);
  if (!effective || effective < today || !isBankingDay(effective))
    throw refusal('Q02', `The effective date "${typed}" is not a banking day from today on.`);
  await enterPrenotes(context, prenotes || Number(origin.prenote_days ?? 0) > 0, again);
  let total = 0n;
  const entries = (await selectEntries(context).where('file', '=', UNSENT).orderBy('trace').execute()).filter(
    ({ amount }) => (total += amount) <= LARGEST_FILE,
  );
  if (entries.length === 0) throw refusal('P06', 'No direct deposits wait to be sent.');
  await refuseOutdated(context, entries);
  const files = await selectFiles(context).execute();
  const modifier = MODIFIERS[files.filter(({ date }) => date === today).length];
  if (!modifier) throw refusal('Q06', `A bank takes at most ${MODIFIERS.length} files in a day.`);

  const number = files.length + 1;
  const heading = JSON.stringify({
    ...origin,
    date: today,
    time: now.slice(11, 16).replace(':', ''),
    modifier,
    effective,
  });
  await store.db
    .insertInto('deposit_file')
    .values({ org, number, date: today, user: actor.name, heading })
    .execute();
  await store.db
    .updateTable('deposit_entry')
    .set({ file: number })
    .where('org', '=', org)
    .where(
      oneOf(
        store,
        'trace',
        entries.map(({ trace }) => trace),
      ),
    )
    .execute();
  const payments = await withLines(context, await paymentsNumbered(context, numbersOf(entries)));
  await updatePayments(context, payments, {
    status: 'paid',
    ended_on: today,
    note: `Sent in file ${number}`,
  });
  await postRedemptions(context, payments);
  // Written once now, so that a file that cannot be made leaves its deposits unsent.
  await depositFileText(context, number);
  const [file] = await listDepositFiles(context);
  if (!file) throw new Error('The file that was just made is the first in the list.');
  return file;
}

export async function depositFileText(context: Context, number: number): Promise<string> {
  const file = await selectFiles(context).where('number', '=', number).executeTakeFirst();
  if (!file) throw refusal('Q01', `There is no direct deposit file ${number}.`);
  const { secrets } = context.site;
  const entries = await selectEntries(context).where('file', '=', number).orderBy('trace').execute();
  return writeNacha(
    JSON.parse(file.heading) as NachaHeading,
    entries.map((entry) => ({
      ...entry,
      routing: secrets.open(entry.routing),
      account: secrets.open(entry.account),
    })),
  );
}
