// The bank's answers. A return reopens the vouchers; a notification of change goes to a second person for approval.
import type { FileOutcome } from '../../../src/api/paying';
import { finding, type Finding } from '../../../src/edits/finding';
import { groupedDecimal } from '../../../src/money/cents';
import { isRoutingNumber } from '../../../src/paying/routing-number';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import type { DepositEntryRow } from '../../store/migrations/008-paying';
import { oneOf } from '../../store/store';
import type { BankChange } from '../../tables/bank-account';
import { maskOf } from '../../tables/secret-box';
import { requestBankChanges } from '../../users/bank-changes';
import { postCancellations } from '../cancel-payment';
import { postRedemptions } from '../outstanding';
import { numbersOf, paymentsNumbered, updatePayments, withLines } from '../register';
import { accountsOf, fileHeadings, isSameAccount, selectEntries, UNSENT } from './deposit-entries';
import { readNacha } from './read-nacha';

/** By a transaction code's first digit. */
const ACCOUNT_TYPES: Readonly<Record<string, string>> = { 2: 'checking', 3: 'savings' };

/** Nothing for a change that is not to the account, such as one of the payee's name. */
function bankChangeOf(
  { site: { secrets } }: Context,
  sent: DepositEntryRow,
  code: string,
  data: string,
): BankChange | undefined {
  const [oldRouting, oldAccount, oldType] = [
    secrets.open(sent.routing),
    secrets.open(sent.account),
    sent.account_type,
  ];
  const typeAt = (place: number) => ACCOUNT_TYPES[data.charAt(place)] ?? '';
  const corrected: Record<string, string[]> = {
    C01: [oldRouting, data.slice(0, 17), oldType],
    C02: [data.slice(0, 9), oldAccount, oldType],
    C03: [data.slice(0, 9), data.slice(12, 29), oldType],
    C05: [oldRouting, oldAccount, typeAt(0)],
    C06: [oldRouting, data.slice(0, 17), typeAt(20)],
    C07: [data.slice(0, 9), data.slice(9, 26), typeAt(26)],
  };
  const [routing = '', account = '', type] = corrected[code]?.map((part) => part.replace(/[ -]/g, '')) ?? [];
  if (!isRoutingNumber(routing) || !/^[0-9A-Za-z]{4,17}$/.test(account) || !type) return undefined;
  return {
    vendor: sent.vendor,
    masks: {
      bank_routing: maskOf(routing),
      bank_account: maskOf(account),
      ...(type !== oldType && { bank_account_type: type }),
    },
    sealed: { bank_routing: secrets.seal(routing), bank_account: secrets.seal(account) },
  };
}

/** By the whole trace number, which starts with the bank that the file went to. */
async function sentEntries(
  context: Context,
  traces: readonly string[],
): Promise<Map<string, DepositEntryRow>> {
  const headings = await fileHeadings(context);
  const bankOf = (file: number) => headings.get(file)?.bank_routing.slice(0, 8);
  const rows = await selectEntries(context)
    .where('file', '>', UNSENT)
    .where(
      oneOf(
        context.store,
        'trace',
        traces.map((trace) => Number(trace.slice(8))),
      ),
    )
    .execute();
  return new Map(rows.map((row) => [`${bankOf(row.file)}${String(row.trace).padStart(7, '0')}`, row]));
}

export async function readReturns(context: Context, text: string, name: string): Promise<FileOutcome> {
  const answers = readNacha(text, name).flatMap(({ answer, amount, row }) =>
    answer ? [{ ...answer, amount, row }] : [],
  );
  if (answers.length === 0) throw refusal('P06', `${name} holds no returns or notifications of change.`);
  const entries = await sentEntries(
    context,
    answers.map(({ trace }) => trace),
  );
  const accounts = await accountsOf(
    context,
    [...entries.values()].map(({ vendor }) => vendor),
  );
  const findings: Finding[] = [];
  const returned: { number: string; code: string }[] = [];
  const changes = new Map<string, BankChange>();
  let [done, repeated] = [0, 0];

  for (const { code, trace, corrected, amount, row } of answers) {
    const [sent, isReturn] = [entries.get(trace), code.startsWith('R')];
    if (!sent || (isReturn && sent.amount !== amount)) {
      findings.push(
        finding(
          'P14',
          `${code} for ${groupedDecimal(amount)}, trace ${trace}, matches nothing that was sent.`,
          { row },
        ),
      );
    } else if (sent.answers.includes(isReturn ? 'R' : code)) {
      repeated += 1;
    } else {
      done += 1;
      sent.answers = `${sent.answers} ${code}`.trim();
      if (isReturn) {
        returned.push({ number: sent.number, code });
        continue;
      }
      const current = accounts.get(sent.vendor);
      const change =
        current && isSameAccount(context, current, sent)
          ? bankChangeOf(context, sent, code, corrected)
          : undefined;
      if (change) changes.set(sent.vendor, change);
      else
        findings.push(
          finding('P13', `Change ${code} for vendor ${sent.vendor} was not put up for approval.`, { row }),
        );
    }
  }

  await insertRows(context, 'deposit_entry', [...entries.values()], ['org', 'trace']);
  await requestBankChanges(context, [...changes.values()]);
  const payments = await withLines(context, await paymentsNumbered(context, numbersOf(returned)));
  await postRedemptions(context, payments, true);
  await postCancellations(context, payments, true);
  for (const [code, own] of groupedBy(returned, (each) => each.code))
    await updatePayments(context, own, { status: 'returned', note: `Returned ${code} on ${context.today}` });
  return { done, repeated, findings };
}
