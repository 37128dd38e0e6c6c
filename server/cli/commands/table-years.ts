// The table commands for year maintenance and the vendor purge.
import type { Command } from 'commander';
import type { TableTask } from '../../../src/api/tables';
import { outcomeText, taskText } from '../../../src/tables/wording';
import type { Context } from '../../site';
import { carryOut, listTasks, PURGE, queueTask, readTask, recallTask, runTask } from '../../tables/tasks';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

interface TaskOptions {
  readonly year?: string;
  readonly code?: string;
  readonly dryRun?: boolean;
  readonly queue?: boolean;
}

async function perform(terminal: Terminal, task: TableTask, { dryRun, queue }: TaskOptions): Promise<void> {
  const title = (context: Context) => taskText(context.book, readTask(context, task));
  if (queue && !dryRun) {
    const [text, number] = await terminal.write(
      async (context) => [title(context), await queueTask(context, task)] as const,
    );
    return terminal.show({ number }, `${text}: queued for the cycle as task ${number}.`);
  }
  const [text, result] = await (dryRun
    ? terminal.read(async (context) => [title(context), await carryOut(context, task, { dryRun })] as const)
    : terminal.write(async (context) => [title(context), await runTask(context, task)] as const));
  const note = dryRun ? ' Nothing was stored.' : '';
  terminal.show(result, `${findingsText(result.findings)}${text}: ${outcomeText(task, result)}.${note}`);
  // A script must not go on as if next year's table were whole.
  if (task.kind === 'generate' && result.findings.length > 0) terminal.exitCode = 1;
}

const withTiming = (command: Command) =>
  command.option('--dry-run', 'show what it would do').option('--queue', 'leave it for the next cycle');

export const addYearCommands: Commands = (table, terminal) => {
  withTiming(table.command('generate <table>'))
    .description('copy a year’s records to the next funding year, never overwriting; the table may be all')
    .requiredOption('--year <year>', 'the year to copy from')
    .option('--code <code>', 'only this record')
    .action((name: string, options: TaskOptions) =>
      perform(terminal, { kind: 'generate', table: name, year: options.year, code: options.code }, options),
    );
  withTiming(table.command('delete-year <table>'))
    .description('delete a year’s unused records; the table may be all')
    .requiredOption('--year <year>', 'not the current funding year, nor the two before it')
    .action((name: string, options: TaskOptions) =>
      perform(terminal, { kind: 'delete-year', table: name, year: options.year }, options),
    );
  withTiming(table.command('purge-vendors'))
    .description('hide the vendors that their purge indicators say are due')
    .action((options: TaskOptions) => perform(terminal, PURGE, options));
  table
    .command('tasks')
    .description('list queued year maintenance, and the latest that has ended')
    .action(async () => {
      const [book, tasks] = await terminal.read(
        async (context) => [context.book, await listTasks(context)] as const,
      );
      const rows = tasks.map((task) => [
        String(task.number),
        task.status,
        task.date,
        task.user,
        taskText(book, task),
        task.outcome,
      ]);
      terminal.show(tasks, textTable(rows, [0]) || 'No year maintenance has been asked for.');
    });
  table
    .command('recall <number>')
    .description('take a task out of the queue')
    .action(async (number: string) => {
      const [book, task] = await terminal.write(
        async (context) => [context.book, await recallTask(context, number)] as const,
      );
      terminal.show({ number: task.number }, `${taskText(book, task)}: recalled.`);
    });
};
