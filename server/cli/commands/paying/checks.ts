import type { CheckRun } from '../../../../src/api/paying';
import { runText } from '../../../../src/paying/wording';
import { printChecks, restartChecks } from '../../../paying/checks/print-checks';
import { releaseChecks } from '../../../paying/checks/release-checks';
import { findingsText, type Commands } from '../../terminal';
import { OUT, paperOf, saved, stepWithFile, type Out } from './output';

export const checkCommands: Commands = (program, terminal) => {
  const checks = program.command('checks').description('the check writer');
  const show = (done: string, run: CheckRun) =>
    terminal.show(run, `${done} ${runText(run)}.\n${findingsText(run.findings)}`);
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
    .option('--batch <id...>', 'only these batches')
    .action(async ({ batch }: { batch?: string[] }) =>
      show('Posted', await terminal.write((context) => releaseChecks(context, batch))),
    );
  checks
    .command('alignment')
    .description('write a page for lining up the check stock')
    .option(...OUT)
    .action((options: Out) => saved(terminal, options, { file: 'alignment' }));
};
