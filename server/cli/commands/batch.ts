import { hash } from 'node:crypto';
import { Option, type Command } from 'commander';
import { batchStatusSchema, type BatchResult, type BatchStatus } from '../../../src/api/batches';
import { inRowOrder, isFatal } from '../../../src/edits/finding';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { signedAmount } from '../../../src/posting/read-line';
import { readBatchSheet } from '../../../src/reading/batch-sheet';
import { writtenCode } from '../../../src/tags/codes';
import type { Field } from '../../../src/tags/fields';
import { MOST_LINES_IN_A_BATCH, type KeyedHeader, type KeyedLine } from '../../../src/tags/keyed-line';
import { LINES_KEY } from '../../batches/delete';
import { readBatchHeader } from '../../batches/edit-batch';
import { releaseBatch } from '../../batches/release';
import { listBatches, showBatch } from '../../batches/show';
import { submitBatch, type Submission } from '../../batches/submit';
import { readSheetFile } from '../../files/read-file';
import type { Context } from '../../site';
import type { WriteKey } from '../../store/once';
import { refusal } from '../../refusal';
import { showBatchResult } from '../batch-output';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

type FileOptions = Partial<
  Record<
    'type' | 'number' | 'fm' | 'editMode' | 'count' | 'amount' | 'date' | 'claimSchedule' | 'description',
    string
  >
> & { again?: boolean; hold?: boolean };

function refuseTooManyLines(count: number): void {
  if (count > MOST_LINES_IN_A_BATCH)
    throw refusal('B06', `The batch has ${count} lines, and the limit is 99,999.`);
}

/** The same lines into the same fiscal month are one posting, in whatever order, columns or spelling they come. */
async function keyOfLines(
  context: Context,
  header: KeyedHeader,
  lines: readonly KeyedLine[],
): Promise<WriteKey> {
  const { period } = (await readBatchHeader(context, header, [], false)).header;
  const used = new Set<string>();
  for (const { fields } of lines) for (const field in fields) used.add(field);
  const named = ([...used].sort() as Field[]).filter((field) => field !== 'amount' && field !== 'reverse');
  const texts = lines.map(({ fields }) => {
    const values = named.map((field) => fields[field]);
    // A reference with no suffix means the first.
    if (fields.ref_doc) values[named.indexOf('ref_doc')] = writtenCode(context.book, 'doc', fields.ref_doc);
    values.push(String(signedAmount(fields)));
    return values.join('\u001f');
  });
  const fingerprint = hash('sha256', [period, named.join(), texts.sort().join('\u001e')].join('\u001e'));
  return { key: LINES_KEY + fingerprint, fingerprint };
}

async function submitFile(
  terminal: Terminal,
  file: string,
  options: FileOptions,
  action: Submission['action'],
): Promise<void> {
  const { type, number, fm, count, amount, date, description } = options;
  const header = {
    type,
    number,
    fm,
    count,
    amount,
    date,
    description,
    edit_mode: options.editMode,
    claim_schedule: options.claimSchedule,
  };
  const sheet = await readSheetFile(file);
  const submit = async (context: Context): Promise<BatchResult> => {
    const { lines, findings, headingRow } = readBatchSheet(context.book, sheet, {
      onCount: refuseTooManyLines,
    });
    const unreadable = findings.some(isFatal);
    const writeKey =
      options.again || action === 'check' ? undefined : await keyOfLines(context, header, lines);
    const result = await submitBatch(context, {
      header,
      lines,
      writeKey,
      action: unreadable ? 'check' : action,
    });
    // A file that was only held is released now, unless its batch has been changed since.
    if (result.batch && result.repeated && result.status === 'held' && action === 'release')
      return releaseBatch(context, result.batch, 1);
    return {
      ...result,
      status: unreadable ? 'refused' : result.status,
      findings: inRowOrder([...findings, ...(headingRow > 0 ? result.findings : [])]),
    };
  };
  showBatchResult(terminal, await (action === 'check' ? terminal.read(submit) : terminal.write(submit)));
}

function withHeaderOptions(command: Command): Command {
  return command
    .option('--type <type>', 'the batch type')
    .option('--number <number>', 'the batch number; by default the next free one')
    .option('--fm <month>', 'the fiscal month, 01 to 13; by default the current one')
    .option('--edit-mode <mode>', '2 posts at once; 1 and 0 leave the posting to the cycle')
    .option('--count <lines>', 'the count to balance against')
    .option('--amount <total>', 'the absolute total to balance against')
    .option('--date <date>', 'the batch date')
    .option('--claim-schedule <number>', 'the claim schedule that its claims belong to')
    .option('--description <text>', 'what the batch is')
    .option('--again', 'post it even though the same lines are in this month');
}

export const batchCommands: Commands = (program, terminal) => {
  const batch = program.command('batch').description('batches and error suspense');
  withHeaderOptions(
    batch.command('check <file>').description('run every edit on a file, and store nothing'),
  ).action((file: string, options: FileOptions) => submitFile(terminal, file, options, 'check'));
  withHeaderOptions(batch.command('post <file>').description('submit and release a file'))
    .option('--hold', 'store it without releasing it')
    .action((file: string, options: FileOptions) =>
      submitFile(terminal, file, options, options.hold ? 'hold' : 'release'),
    );

  batch
    .command('list')
    .description('list batches, the latest first')
    .addOption(new Option('--status <status>', 'only those in this state').choices(batchStatusSchema.options))
    .option('--awaiting', 'only those that wait for a second person')
    .action(async ({ status, awaiting }: { status?: BatchStatus; awaiting?: boolean }) => {
      const batches = await terminal.read((context) =>
        listBatches(context, { status, awaiting: awaiting ? 'yes' : undefined, limit: 1_000_000 }),
      );
      const rows = batches.map((one) => [
        one.batch,
        one.status,
        one.period,
        String(one.count),
        groupedDecimal(cents(one.amount)),
        one.prepared_by.join(', '),
      ]);
      terminal.show(
        batches,
        textTable([['Batch', 'Status', 'Month', 'Lines', 'Amount', 'Prepared by'], ...rows], [3, 4]),
      );
    });
  batch
    .command('show <id>')
    .description('show a batch with its lines, findings and log')
    .action(async (id: string) => {
      const shown = await terminal.read((context) => showBatch(context, id));
      const fields = [...new Set(shown.lines.flatMap((line) => Object.keys(line.fields) as Field[]))];
      const lines = shown.lines.map((line) => [
        String(line.sequence),
        String(line.row),
        line.status,
        ...fields.map((field) => line.fields[field] ?? ''),
      ]);
      terminal.show(
        { ...shown, repeated: false },
        [
          `Batch ${shown.batch} is ${shown.status}: month ${shown.period}, ${shown.count} lines, ${groupedDecimal(cents(shown.amount))}.\n`,
          textTable([['line', 'row', 'status', ...fields], ...lines], [0, 1, fields.indexOf('amount') + 3]),
          findingsText(shown.findings) +
            textTable(shown.log.map(({ at, user, action, detail }) => [at, user, action, detail])),
        ].join('\n'),
      );
    });
  batch
    .command('release <id>')
    .description('release a held or suspended batch')
    .action(async (id: string) =>
      showBatchResult(terminal, await terminal.write((context) => releaseBatch(context, id))),
    );
};
