import { Argument } from 'commander';
import { TAX_NAMES, type Tax } from '../../../../src/paying/rules';
import { paymentText, taxText } from '../../../../src/paying/wording';
import { showPayment } from '../../../paying/list-payments';
import { remitTax, taxesOwed } from '../../../paying/tax/remit';
import type { Commands } from '../../terminal';
import { textTable } from '../../text-table';
import { grouped, OUT, saved, type Out } from './output';

export const taxCommands: Commands = (program, terminal) => {
  const command = program.command('tax').description('withheld tax, and Form 1099');
  command
    .command('owed')
    .description('list the tax that was withheld and has not been remitted')
    .action(async () => {
      const owed = await terminal.read(taxesOwed);
      terminal.show(
        owed,
        textTable([['Tax', 'Owed'], ...owed.map((each) => [taxText(each), grouped(each.amount)])], [1]),
      );
    });
  command
    .command('remit')
    .description('record that withheld tax was paid over')
    .addArgument(new Argument('<tax>').choices(TAX_NAMES))
    .requiredOption('--amount <amount>', 'what was paid')
    .requiredOption('--reference <text>', 'the tax authority’s confirmation number')
    .option('--checks', 'the tax that was withheld from checks')
    .action(
      async (tax: Tax, { checks, ...typed }: { amount: string; reference: string; checks?: boolean }) => {
        const payment = await terminal.write(async (context) =>
          showPayment(
            context,
            await remitTax(context, { ...typed, tax, drawn: checks ? 'checks' : 'treasury' }),
          ),
        );
        terminal.show(payment, paymentText(payment));
      },
    );
  command
    .command('1099 <year>')
    .description('export a calendar year’s forms as CSV, with tax IDs in full')
    .option(...OUT)
    .action((year: string, options: Out) => saved(terminal, options, { file: '1099', year }));
};
