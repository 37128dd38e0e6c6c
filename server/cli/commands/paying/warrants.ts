import type { PaymentRun, WarrantDesk } from '../../../../src/api/paying';
import { runText } from '../../../../src/paying/wording';
import {
  confirmWarrants,
  restartWarrants,
  startWarrantsAt,
  warrantDesk,
} from '../../../paying/warrants/print-warrants';
import { cancelStaleWarrants, staleWarrants } from '../../../paying/warrants/stale-warrants';
import { refusal } from '../../../refusal';
import type { Commands } from '../../terminal';
import { OUT, paperOf, saved, stepWithFile, type Out } from './output';

export const warrantCommands: Commands = (program, terminal) => {
  const warrants = program.command('warrants').description('the paper of the cycle’s warrants');
  const show = (done: string, run: PaymentRun) =>
    terminal.show(run, run.checks === 0 ? 'There are none.' : `${done} ${runText(run, 'warrant')}.`);
  const showDesk = (desk: WarrantDesk) =>
    terminal.show(
      desk,
      `To be printed: ${desk.unprinted ? runText(desk.unprinted, 'warrant') : 'none'}.\nNext number: ${desk.next}.`,
    );
  warrants
    .command('status')
    .description('show what waits to be printed, and the next number')
    .action(async () => showDesk(await terminal.read(warrantDesk)));
  warrants
    .command('start <number>')
    .description('set the number of the next warrant')
    .action(async (first: string) =>
      showDesk(await terminal.write((context) => startWarrantsAt(context, first))),
    );
  warrants
    .command('print')
    .description('write the warrants that wait as a PDF')
    .option(...OUT)
    .action(async (options: Out) => {
      const { unprinted } = await terminal.read(warrantDesk);
      if (!unprinted) throw refusal('P06', 'No warrants wait to be printed.');
      await saved(terminal, options, paperOf(unprinted));
    });
  warrants
    .command('confirm <last>')
    .description('confirm that the warrants up to this one printed well')
    .action(async (last: string) =>
      show('Printed', await terminal.write((context) => confirmWarrants(context, last))),
    );
  warrants
    .command('restart')
    .description('void the warrants after the last good one, and number them again')
    .requiredOption('--last <number>', 'the last warrant that printed well, or 0 if none did')
    .requiredOption('--first <number>', 'the number on the next blank warrant')
    .option(...OUT)
    .action(async (options: Out & { first: string; last: string }) =>
      show(
        'Reissued',
        await stepWithFile(
          terminal,
          options,
          (context) => restartWarrants(context, options.last, options.first),
          paperOf,
        ),
      ),
    );
  warrants
    .command('stale <days>')
    .description('cancel the warrants that have been outstanding for this many days')
    .option('--dry-run', 'only count them')
    .action(async (days: string, { dryRun }: { dryRun?: boolean }) =>
      dryRun
        ? show('Would cancel', await terminal.read((context) => staleWarrants(context, days)))
        : show('Cancelled', await terminal.write((context) => cancelStaleWarrants(context, days))),
    );
};
