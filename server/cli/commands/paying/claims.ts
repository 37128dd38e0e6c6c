import { scheduleText } from '../../../../src/paying/wording';
import { claimDesk } from '../../../paying/claims/claim-desk';
import { fileSchedule, paySchedule, withdrawSchedule } from '../../../paying/claims/claim-schedules';
import type { Commands } from '../../terminal';
import { textTable } from '../../text-table';
import { grouped, OUT, saved, stepWithFile, type Out } from './output';

export const claimCommands: Commands = (program, terminal) => {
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
    .command('withdraw <schedule>')
    .description('take back a filed schedule, so that its claims are in none')
    .requiredOption('--reason <text>', 'why, for the record')
    .action(async (schedule: string, { reason }: { reason: string }) => {
      const withdrawn = await terminal.write((context) => withdrawSchedule(context, schedule, reason));
      terminal.show(withdrawn, scheduleText(withdrawn));
    });
  claims
    .command('pdf <schedule>')
    .description('write a filed schedule’s face sheet and remittance advices')
    .option(...OUT)
    .action((schedule: string, options: Out) => saved(terminal, options, { file: 'schedule', schedule }));
};
