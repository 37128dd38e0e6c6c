import { access, constants, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { CheckRun, FileOutcome, PaymentFileRequest } from '../../../src/api/paying';
import { isFatal } from '../../../src/edits/finding';
import { cents, groupedDecimal, plainDecimal } from '../../../src/money/cents';
import { depositsText, outcomeText, runText, scheduleText } from '../../../src/paying/wording';
import { decodeText } from '../../files/decode';
import { readBytes, readSheetFile } from '../../files/read-file';
import { cancelPayment } from '../../paying/cancel-payment';
import { printChecks, restartChecks } from '../../paying/checks/print-checks';
import { releaseChecks } from '../../paying/checks/release-checks';
import { claimDesk, fileSchedule, paySchedule } from '../../paying/claims/claim-schedules';
import { sendDeposits } from '../../paying/deposits/deposit-files';
import { nachaTotals, readNacha } from '../../paying/deposits/read-nacha';
import { readReturns } from '../../paying/deposits/returns';
import { listPayments, showPayment } from '../../paying/list-payments';
import { readPaidItems } from '../../paying/paid-items';
import { paymentFile } from '../../paying/payment-files';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

interface Out {
  readonly out?: string;
}

const OUT = ['--out <file>', 'where to write it'] as const;
const grouped = (amount: string) => groupedDecimal(cents(amount));

const unwritable = (path: string, error: unknown, remedy: string) =>
  refusal('Q02', `${path} cannot be written (${(error as NodeJS.ErrnoException).code}).`, { remedy });

async function save(
  terminal: Terminal,
  out: string | undefined,
  request: PaymentFileRequest,
): Promise<string> {
  const { name, content } = await terminal.read((context) => paymentFile(context, request));
  const path = out ?? name;
  await writeFile(path, await content(), { mode: 0o600 }).catch((error: unknown) => {
    throw unwritable(
      path,
      error,
      'The books are unharmed. Write it elsewhere with payments pdf, claims pdf or ach file.',
    );
  });
  terminal.progress(`Wrote ${path}.`);
  return path;
}

/** The step commits before its file is written, so no paper ever exists that the register does not know of. */
async function stepWithFile<Result>(
  terminal: Terminal,
  { out }: Out,
  step: (context: Context) => Promise<Result>,
  requestOf: (result: Result) => PaymentFileRequest,
): Promise<Result> {
  if (out)
    await access(dirname(out), constants.W_OK).catch((error: unknown) => {
      throw unwritable(out, error, 'Name a file in a folder that exists. Nothing was done.');
    });
  const result = await terminal.write(step);
  if (out) await save(terminal, out, requestOf(result));
  return result;
}

function showOutcome(terminal: Terminal, outcome: FileOutcome): void {
  terminal.show(outcome, `${outcomeText(outcome)}\n${findingsText(outcome.findings)}`);
  if (outcome.findings.some(isFatal)) terminal.exitCode = 1;
}

const saved = async (terminal: Terminal, { out }: Out, request: PaymentFileRequest) =>
  terminal.show({ file: await save(terminal, out, request) }, '');

const checkCommands: Commands = (program, terminal) => {
  const checks = program.command('checks').description('the check writer');
  const show = (done: string, run: CheckRun) =>
    terminal.show(run, `${done} ${runText(run)}.\n${findingsText(run.findings)}`);
  const paperOf = ({ first, last }: CheckRun) => ({ file: 'payments', first, last }) as const;
  checks
    .command('print')
    .description('check the funds, and number the checks of the released batches')
    .requiredOption('--first <number>', 'the number on the first blank check, such as 011-147248')
    .option('--batch <id...>', 'only these batches')
    .option(...OUT)
    .action(async (options: Out & { first: string; batch?: string[] }) =>
      show(
        'Numbered',
        await stepWithFile(
          terminal,
          options,
          (context) => printChecks(context, options.first, options.batch),
          paperOf,
        ),
      ),
    );
  checks
    .command('restart')
    .description('void the checks after the last good one, and number them again')
    .requiredOption('--last <number>', 'the last check that printed well, or 000-000000 if none did')
    .requiredOption('--first <number>', 'the number on the next blank check')
    .option(...OUT)
    .action(async (options: Out & { first: string; last: string }) =>
      show(
        'Reissued',
        await stepWithFile(
          terminal,
          options,
          (context) => restartChecks(context, options.last, options.first),
          paperOf,
        ),
      ),
    );
  checks
    .command('release')
    .description('post the printed checks')
    .action(async () => show('Posted', await terminal.write(releaseChecks)));
  checks
    .command('alignment')
    .description('write a page for lining up the check stock')
    .option(...OUT)
    .action((options: Out) => saved(terminal, options, { file: 'alignment' }));
};

const paymentCommands: Commands = (program, terminal) => {
  const payments = program
    .command('payments')
    .description('the register of checks, warrants and direct deposits');
  payments
    .command('list [search]')
    .description('list the latest payments, by part of a number or a name')
    .action(async (search?: string) => {
      const found = (await terminal.read((context) => listPayments(context, search))).payments;
      const rows = found.map(({ number, kind, issued_on, status, payee, amount }) => [
        number,
        kind,
        issued_on,
        status,
        payee,
        grouped(amount),
      ]);
      terminal.show(
        found,
        textTable([['Number', 'Kind', 'Issued', 'Status', 'Payee', 'Amount'], ...rows], [5]),
      );
    });
  payments
    .command('pdf <first> [last]')
    .description('write unreleased checks, outstanding warrants or deposit advices as a PDF')
    .option(...OUT)
    .action((first: string, last: string | undefined, options: Out) =>
      saved(terminal, options, { file: 'payments', first, last: last ?? first }),
    );
  payments
    .command('cancel <number>')
    .description('void a check, or cancel a warrant or an unsent deposit')
    .requiredOption('--reason <text>', 'why, for the record')
    .option('--stop', 'the bank has been told not to pay it')
    .option('--reissue', 'make its vouchers due again')
    .action(async (number: string, options: { reason: string; stop?: boolean; reissue?: boolean }) => {
      const payment = await terminal.write(async (context) => {
        await cancelPayment(context, number, options);
        return showPayment(context, number);
      });
      terminal.show(
        payment,
        `Payment ${payment.number} for ${grouped(payment.amount)} is ${payment.status}.`,
      );
    });
  payments
    .command('redeem <file>')
    .description('clear the payments in a bank’s file of paid items: number, amount and date')
    .action(async (file: string) => {
      const sheet = await readSheetFile(file);
      showOutcome(terminal, await terminal.write((context) => readPaidItems(context, sheet)));
    });
  payments
    .command('1099 <year>')
    .description('export a calendar year’s forms as CSV, with tax IDs in full')
    .option(...OUT)
    .action((year: string, options: Out) => saved(terminal, options, { file: '1099', year }));
};

const claimCommands: Commands = (program, terminal) => {
  const claims = program.command('claims').description('claim schedules');
  claims
    .command('list')
    .description('list the schedules, and the batches of claims that are in none')
    .action(async () => {
      const desk = await terminal.read(claimDesk);
      const rows = [
        ...desk.unscheduled.map((each) => [
          each.batch,
          'unscheduled',
          String(each.claims),
          grouped(each.amount),
        ]),
        ...desk.schedules.map((each) => [
          each.schedule,
          each.status,
          String(each.claims),
          grouped(each.amount),
        ]),
      ];
      terminal.show(desk, textTable([['Schedule or batch', 'Status', 'Claims', 'Amount'], ...rows], [2, 3]));
    });
  claims
    .command('file <schedule>')
    .description('file the claims whose batches name this schedule')
    .option('--batch <id...>', 'and the claims of these batches')
    .option(...OUT)
    .action(async (schedule: string, options: Out & { batch?: string[] }) => {
      const filed = await stepWithFile(
        terminal,
        options,
        (context) => fileSchedule(context, schedule, options.batch),
        () => ({ file: 'schedule', schedule }),
      );
      terminal.show(filed, scheduleText(filed));
    });
  claims
    .command('paid <schedule>')
    .description('record that the controller paid a schedule')
    .option('--date <date>', 'by default today')
    .action(async (schedule: string, { date }: { date?: string }) => {
      const paid = await terminal.write((context) => paySchedule(context, schedule, date));
      terminal.show(paid, scheduleText(paid));
    });
  claims
    .command('pdf <schedule>')
    .description('write a filed schedule’s face sheet and remittance advices')
    .option(...OUT)
    .action((schedule: string, options: Out) => saved(terminal, options, { file: 'schedule', schedule }));
};

const depositCommands: Commands = (program, terminal) => {
  const ach = program.command('ach').description('direct deposit');
  const textOf = async (file: string) => decodeText(await readBytes(file), file);
  ach
    .command('send')
    .description('put the waiting direct deposits in a NACHA file')
    .option('--prenotes', 'add a pre-note for each account that nothing has been sent to')
    .option('--effective <date>', 'by default the next weekday')
    .requiredOption(...OUT)
    .action(async (options: Out & { prenotes?: boolean; effective?: string }) => {
      const sent = await stepWithFile(
        terminal,
        options,
        (context) => sendDeposits(context, options),
        ({ file }) => ({ file: 'deposits', number: file }),
      );
      terminal.show(sent, `File ${sent.file}: ${depositsText(sent)}.`);
    });
  ach
    .command('file <number>')
    .description('write an earlier NACHA file again, exactly as it was')
    .option(...OUT)
    .action((number: string, options: Out) => {
      if (!/^\d{1,9}$/.test(number)) throw refusal('Q02', `"${number}" is not a file’s number.`);
      return saved(terminal, options, { file: 'deposits', number: Number(number) });
    });
  ach
    .command('read <file>')
    .description('prove any NACHA file against its control records, storing nothing')
    .action(async (file: string) => {
      const entries = readNacha(await textOf(file), file);
      const { hash, credits, debits } = nachaTotals(entries);
      const answers = entries.flatMap(({ answer, amount }) =>
        answer ? [{ code: answer.code, amount: plainDecimal(amount) }] : [],
      );
      terminal.show(
        {
          count: entries.length,
          credits: plainDecimal(credits),
          debits: plainDecimal(debits),
          hash: String(hash),
          answers,
        },
        [
          `Entries ${entries.length}, credits ${groupedDecimal(credits)}, debits ${groupedDecimal(debits)}, hash ${hash}.`,
          ...answers.map(({ code, amount }) => `${code} for ${grouped(amount)}`),
        ].join('\n'),
      );
    });
  ach
    .command('returns <file>')
    .description('record a NACHA file’s returns and notifications of change')
    .action(async (file: string) => {
      const text = await textOf(file);
      showOutcome(terminal, await terminal.write((context) => readReturns(context, text, file)));
    });
};

export const payingCommands: Commands = (program, terminal) => {
  for (const add of [checkCommands, paymentCommands, claimCommands, depositCommands]) add(program, terminal);
};
