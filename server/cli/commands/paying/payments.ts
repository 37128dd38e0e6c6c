import type { Cancellation } from '../../../../src/api/paying';
import { paymentText } from '../../../../src/paying/wording';
import { readSheetFile } from '../../../files/read-file';
import { cancelPayment } from '../../../paying/cancel-payment';
import { listPayments, showPayment } from '../../../paying/list-payments';
import { clearPayment } from '../../../paying/outstanding';
import { readPaidItems } from '../../../paying/paid-items';
import type { Context } from '../../../site';
import type { Commands } from '../../terminal';
import { textTable } from '../../text-table';
import { grouped, OUT, saved, showOutcome, type Out } from './output';

export const paymentCommands: Commands = (program, terminal) => {
  const payments = program
    .command('payments')
    .description('the register of checks, warrants and direct deposits');
  async function change(number: string, step: (context: Context) => Promise<void>): Promise<void> {
    const payment = await terminal.write(async (context) => {
      await step(context);
      return showPayment(context, number);
    });
    terminal.show(payment, paymentText(payment));
  }
  payments
    .command('list [search]')
    .description('list the latest payments, by part of a number or a name')
    .action(async (search?: string) => {
      const found = await terminal.read((context) => listPayments(context, search));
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
    .description('write unreleased checks, unprinted warrants or deposit advices as a PDF')
    .option(...OUT)
    .action((first: string, last: string | undefined, options: Out) =>
      saved(terminal, options, { file: 'payments', first, last: last ?? first }),
    );
  payments
    .command('advice <number>')
    .description('write a payment’s full remittance advice, for plain paper')
    .option(...OUT)
    .action((number: string, options: Out) => saved(terminal, options, { file: 'advice', number }));
  payments
    .command('cancel <number>')
    .description('void a check, or cancel a warrant, an unsent deposit, a filed claimant or a remittance')
    .requiredOption('--reason <text>', 'why, for the record')
    .option('--stop', 'the bank has been told not to pay it')
    .option('--reissue', 'make its vouchers due again')
    .action((number: string, options: Cancellation) =>
      change(number, (context) => cancelPayment(context, number, options)),
    );
  payments
    .command('clear <number>')
    .description('record that the bank paid one check or warrant')
    .option('--date <date>', 'by default today')
    .action((number: string, { date }: { date?: string }) =>
      change(number, (context) => clearPayment(context, number, date)),
    );
  payments
    .command('redeem <file>')
    .description('clear the payments in a bank’s file of paid items: number, amount and date')
    .action(async (file: string) => {
      const sheet = await readSheetFile(file);
      showOutcome(terminal, await terminal.write((context) => readPaidItems(context, sheet)));
    });
};
