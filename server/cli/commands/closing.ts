import { basename } from 'node:path';
import type { ControllerReview, YearEndChecklist } from '../../../src/api/closing';
import { PARTS, type Entry, type Part } from '../../../src/closing/entries';
import { codingText, monthOf } from '../../../src/closing/entry-summary';
import { outcomeText, plainSteps } from '../../../src/closing/steps';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { checklistText } from '../../../src/month-end/checklist';
import { signChecklist, yearEndChecklist, type Signing } from '../../closing/checklist';
import { closeYear } from '../../closing/close-year';
import { loadController, reviewController } from '../../closing/controller';
import { openYear } from '../../closing/open-year';
import { yearEndStatus, type StepOutcome } from '../../closing/runs';
import { undoClose } from '../../closing/undo-close';
import { readSheetFile } from '../../files/read-file';
import type { Context } from '../../site';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

interface StepOptions {
  readonly dryRun?: boolean;
  readonly acceptChecklist?: boolean;
}

const grouped = (amount: string | undefined) => (amount ? groupedDecimal(cents(amount)) : '');

function entryRow(entry: Entry): string[] {
  const { fields, message } = entry;
  const { tc = '', year = '', fund = '', account = '', doc = '', ref_doc = doc } = fields;
  const coding = codingText(fields, ['year', 'fund']);
  return ['', monthOf(entry), tc, year, fund, account, ref_doc, grouped(fields.amount), message, coding];
}

function entriesText(entries: readonly Entry[]): string[] {
  return (Object.keys(PARTS) as Part[]).flatMap((part) => {
    const rows = entries.filter((entry) => entry.part === part).map(entryRow);
    return rows.length === 0 ? [] : [`${PARTS[part].title} (${PARTS[part].report})\n${textTable(rows, [7])}`];
  });
}

/** A dry run lists every entry. A step that posts lists its batches, and names the reports that hold the rest. */
async function runStep(
  terminal: Terminal,
  dryRun: boolean | undefined,
  step: (context: Context) => Promise<StepOutcome>,
) {
  const outcome = await (dryRun ? terminal.read(step) : terminal.write(step));
  const { entries, batches, results, parts, findings } = outcome;
  const sections = [
    ...(dryRun
      ? entriesText(entries)
      : [
          textTable(
            batches.map(({ batch, month, count, amount }) => [batch, month, String(count), grouped(amount)]),
            [2, 3],
          ),
        ]),
    textTable(
      results.map(({ fund, account, amount }) => [
        `Fund ${fund}: account ${account} is ${amount.startsWith('-') ? 'debited' : 'credited'}`,
        grouped(amount.replace('-', '')),
      ]),
      [1],
    ),
    findingsText(findings),
    `${outcomeText(outcome)}${dryRun || parts.length === 0 ? '' : ` Reports: ${parts.map(({ report }) => report).join(', ')}.`}`,
  ];
  const flat = entries.map((entry) => {
    const { part, fields, message, batch, of } = entry;
    return { part, month: monthOf(entry), batch, of, ...fields, message };
  });
  terminal.show({ ...outcome, entries: flat }, sections.filter(Boolean).join('\n'));
  if (outcome.status === 'refused') terminal.exitCode = 1;
}

function controllerText({ year, loaded, funds, findings }: ControllerReview): string {
  const source = loaded
    ? `${loaded.rows} from ${loaded.source}, loaded on ${loaded.date}`
    : 'none are loaded';
  const lines = funds.flatMap(({ fund, title, edits }) => [
    `Fund ${fund} ${title}: ${edits.length === 0 ? 'passes' : 'held'}`,
    ...edits.map(({ subject, message }) => `  ${subject}: ${message}`),
  ]);
  return findingsText(findings) + [`The controller’s balances for ${year}: ${source}.`, ...lines].join('\n');
}

export const closingCommands: Commands = (program, terminal) => {
  const year = program.command('year').description('year end, for the prior fiscal year');
  const showChecklist = (checklist: YearEndChecklist) =>
    terminal.show(checklist, checklistText(checklist.items));
  year
    .command('status')
    .description('show the steps, and which have been done')
    .action(async () => {
      const status = await terminal.read(yearEndStatus);
      const rows = plainSteps(status).map(({ state, title, indicator, detail }) => [
        state,
        title + (indicator && ` (${indicator})`),
        detail,
      ]);
      terminal.show(status, textTable(rows));
    });
  year
    .command('checklist')
    .description('work out the checklist')
    .action(async () => showChecklist(await terminal.read((context) => yearEndChecklist(context))));
  year
    .command('sign <item...>')
    .description('sign off items of the checklist, by number')
    .option('--by <name>', 'the person who signs')
    .option('--note <text>', 'kept with the signature')
    .option('--withdraw', 'take the signatures back')
    .action(async (items: string[], signing: Signing) =>
      showChecklist(await terminal.write((context) => signChecklist(context, items, signing))),
    );
  year
    .command('controller [file]')
    .description(
      'show the edits of the year-end report, after loading the controller’s balances from the file',
    )
    .action(async (file: string | undefined) => {
      const sheet = file === undefined ? undefined : await readSheetFile(file);
      const review = await (sheet
        ? terminal.write((context) => loadController(context, sheet, basename(file ?? '')))
        : terminal.read(reviewController));
      terminal.show(review, controllerText(review));
    });
  year
    .command('close')
    .description('close nominal accounts, and revert or carry forward appropriations and documents')
    .option('--dry-run', 'show every entry, and post nothing')
    .option('--accept-checklist', 'sign off, on the record, the items that are still open')
    .action((options: StepOptions) =>
      runStep(terminal, options.dryRun, (context) => closeYear(context, options)),
    );
  year
    .command('undo')
    .description('reverse the close, while the new year has not been opened')
    .requiredOption('--reason <text>', 'why, for the record')
    .action(({ reason }: { reason: string }) =>
      runStep(terminal, false, (context) => undoClose(context, reason)),
    );
  year
    .command('open')
    .description('reverse the marked month 13 accruals, and shut the prior year for good')
    .option('--dry-run', 'show every entry, and post nothing')
    .option('--accept-checklist', 'changes nothing, since the close has settled the checklist')
    .action(({ dryRun }: StepOptions) =>
      runStep(terminal, dryRun, (context) => openYear(context, { dryRun })),
    );
};
