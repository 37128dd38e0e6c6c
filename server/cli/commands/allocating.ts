import { Option, type Command } from 'commander';
import { PARTS, type Part } from '../../../src/allocating/costs';
import { ruleDetail, ruleName, runText } from '../../../src/allocating/wording';
import type { AllocationProof, AllocationRequest, Generated } from '../../../src/api/allocating';
import type { Month } from '../../../src/api/month-end';
import { isFatal } from '../../../src/edits/finding';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { checklistText } from '../../../src/month-end/checklist';
import { postAllocation, proveAllocation, undoAllocation } from '../../allocating/allocate';
import { waitingAllotments } from '../../allocating/allotments';
import { generateAllotments, settlePayroll } from '../../allocating/cycle-steps';
import { unsettledPayroll } from '../../allocating/payroll';
import { listRuns } from '../../allocating/runs';
import { closeMonth, reopenMonth, showMonthEnd } from '../../month-end/close-month';
import { refusal } from '../../refusal';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

const MONTH = 'CM, PM, 13 or a fiscal month such as 2026/05';
const OVERRIDE = ['--override', 'turn fatal fund edits into warnings'] as const;

const grouped = (amount: string) => groupedDecimal(cents(amount));
const monthText = ({ period, title, state }: Month) =>
  `${title} (${period}) is ${state === 'current' ? 'the current month' : state}.`;

const monthCommands: Commands = (program, terminal) => {
  const month = program.command('month').description('Month end: the checklist, closing and reopening');
  month
    .command('status')
    .description('Show the open months, and the checklist of one')
    .argument('[month]', MONTH, 'PM')
    .action(async (period: string) => {
      const shown = await terminal.read((context) => showMonthEnd(context, period));
      const lines = [...shown.months.map(monthText), '', `Checklist of ${shown.title}`];
      terminal.show(shown, [...lines, checklistText(shown.checklist)].join('\n'));
    });
  month
    .command('close')
    .description('Close the prior month or month 13, once its checklist is done')
    .argument('[month]', MONTH, 'PM')
    .option('--reason <text>', 'close it although items are not done, and log why')
    .action(async (period: string, { reason }: { reason?: string }) => {
      const closed = await terminal.write((context) => closeMonth(context, period, reason));
      terminal.show(closed, monthText(closed));
    });
  month
    .command('open')
    .alias('reopen')
    .description('Open the prior month or month 13')
    .argument('[month]', MONTH, 'PM')
    .requiredOption('--reason <text>', 'why, for the log')
    .action(async (period: string, { reason }: { reason: string }) => {
      const opened = await terminal.write((context) => reopenMonth(context, period, reason));
      terminal.show(opened, monthText(opened));
    });
};

function proofText({ rules, findings }: AllocationProof, conclusion: string): string {
  const blocks = rules.map((rule) => {
    const receivers = rule.receivers.map(({ code, title, base, amount }) => [
      '',
      code,
      title,
      base,
      grouped(amount),
    ]);
    return `${ruleName(rule)}: ${grouped(rule.moved)}\n  ${ruleDetail(rule)}\n${textTable(receivers, [3, 4])}`;
  });
  return `${blocks.join('')}${findingsText(findings)}${conclusion}`;
}

interface RunOptions {
  readonly only?: Part;
  readonly override?: boolean;
}

const withRunOptions = (command: Command) =>
  command
    .argument('[month]', `${MONTH}. The default is the prior month while it is open`)
    .addOption(new Option('--only <part>', 'do one part of the run').choices(PARTS))
    .option(...OVERRIDE);

const requestOf = (period: string | undefined, { only, override }: RunOptions): AllocationRequest => ({
  period,
  only,
  override: override ? 'yes' : 'no',
});

const nothingNew = (period: string) => `There is nothing new to allocate in ${period}.`;

const allocationCommands: Commands = (program, terminal) => {
  const allocate = program.command('allocate').description('Assessments, cost pools and fund splits');
  withRunOptions(allocate.command('proof').description('Show what a run would post')).action(
    async (period: string | undefined, options: RunOptions) => {
      const proof = await terminal.read((context) => proveAllocation(context, requestOf(period, options)));
      const refused = proof.findings.some(isFatal);
      const total = `${grouped(proof.amount)} would be allocated in ${proof.period}. Nothing was posted.`;
      const conclusion = proof.lines === 0 ? nothingNew(proof.period) : total;
      terminal.show(proof, proofText(proof, refused ? 'The run would be refused.' : conclusion));
      if (refused) terminal.exitCode = 1;
    },
  );
  withRunOptions(allocate.command('post').description('Allocate what is new, in one batch')).action(
    async (period: string | undefined, options: RunOptions) => {
      const posted = await terminal.write((context) => postAllocation(context, requestOf(period, options)));
      terminal.show(posted, proofText(posted, posted.run ? runText(posted.run) : nothingNew(posted.period)));
    },
  );
  allocate
    .command('undo')
    .description('Reverse a run in its own month')
    .argument('<run>', 'its number, which allocate list shows')
    .option(...OVERRIDE)
    .action(async (typed: string, { override }: RunOptions) => {
      if (!/^[1-9]\d{0,8}$/.test(typed)) throw refusal('Q02', `"${typed}" is not the number of a run.`);
      const run = await terminal.write((context) => undoAllocation(context, Number(typed), override));
      terminal.show(run, runText(run));
    });
  allocate
    .command('list')
    .description('List the runs, the latest first')
    .action(async () => {
      const runs = await terminal.read(listRuns);
      terminal.show(runs, runs.map(runText).join('\n') || 'There are no allocation runs.');
    });
};

function showGenerated(terminal: Terminal, done: Generated): void {
  terminal.show(done, `${done.sentences.join('\n') || 'Nothing is due.'}\n${findingsText(done.findings)}`);
  if (done.findings.some(isFatal)) terminal.exitCode = 1;
}

const generatingCommands: Commands = (program, terminal) => {
  const payroll = program.command('payroll').description('Settle payroll that was posted with batch post');
  payroll
    .command('list')
    .description('List posted payroll that has not been settled')
    .action(async () => {
      const waiting = await terminal.read(unsettledPayroll);
      const rows = waiting.map(({ batch, due, lines, amount }) => [
        batch,
        due,
        String(lines),
        grouped(amount),
      ]);
      const table = textTable([['Batch', 'Due', 'Lines', 'Amount'], ...rows], [2, 3]);
      terminal.show(waiting, rows.length > 0 ? table : 'All posted payroll is settled.');
    });
  payroll
    .command('settle')
    .description('Settle what is due, as the cycle would')
    .action(async () => showGenerated(terminal, await terminal.write(settlePayroll)));

  const allotments = program.command('allotments').description('Allotments generated by period');
  allotments
    .command('list')
    .description('List what the schedules call for, and has not been generated')
    .action(async () => {
      const waiting = await terminal.read(waitingAllotments);
      const rows = waiting.map((one) => [
        one.period,
        one.year,
        one.appropriation,
        one.title,
        grouped(one.amount),
      ]);
      const table = textTable([['Month', 'Year', 'Appropriation', 'Title', 'Amount'], ...rows], [4]);
      terminal.show(waiting, rows.length > 0 ? table : 'Every scheduled allotment has been generated.');
    });
  allotments
    .command('generate')
    .description('Generate them, as the cycle would')
    .action(async () => showGenerated(terminal, await terminal.write(generateAllotments)));
};

export const allocatingCommands: Commands = (program, terminal) => {
  for (const add of [monthCommands, allocationCommands, generatingCommands]) add(program, terminal);
};
