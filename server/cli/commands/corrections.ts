import type { BatchResult } from '../../../src/api/batches';
import { readLineNumbers } from '../../../src/explaining/line-numbers';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { correctBatch } from '../../batches/correct';
import { correctionTarget } from '../../batches/correction-names';
import { deleteBatch } from '../../batches/delete';
import { recallBatch, returnBatch } from '../../batches/hand-on';
import { reverseBatch } from '../../batches/reverse';
import { amendBatch } from '../../batches/revise';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { showBatchResult } from '../batch-output';
import type { Commands } from '../terminal';
import { cycleCommands } from './cycle';
import { explainCommands } from './explain';

/** `3`, or `1,4-6`. The option may be given more than once. */
function lineNumbers(typed: string, earlier: number[] = []): number[] {
  const numbers = readLineNumbers(typed);
  if (!numbers) throw refusal('Q02', `--line takes line numbers, such as 3 or 1,4-6, not "${typed}".`);
  return [...earlier, ...numbers];
}

function fieldsOf({ book }: Context, pairs: readonly string[]): KeyedFields {
  const fields: KeyedFields = {};
  for (const pair of pairs) {
    const [, name = '', value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    const target = correctionTarget(book, name);
    if (typeof target !== 'object' || !('field' in target) || target.part === 'suffix')
      throw refusal('Q02', `"${pair}" is not a line’s field and its value, such as amount=100.`);
    fields[target.field] = value;
  }
  return fields;
}

interface CorrectOptions {
  readonly field: string;
  readonly value?: string;
  readonly line?: number[];
  readonly where?: string;
}

interface ReverseOptions {
  readonly line?: number[];
  readonly fm?: string;
  readonly reason?: string;
  readonly override?: boolean;
  readonly dryRun?: boolean;
}

export const correctionCommands: Commands = (program, terminal) => {
  const batch = program.commands.find((command) => command.name() === 'batch') ?? program.command('batch');
  const write = async (work: (context: Context) => Promise<BatchResult>) =>
    showBatchResult(terminal, await terminal.write(work));

  batch
    .command('correct <id>')
    .description('correct a field of the header, of some lines, or of every unposted line')
    .requiredOption('--field <name>', 'the field’s name or number, or DELETE')
    .option('--value <value>', 'its new value; $ blanks it')
    .option('--line <numbers>', 'only these lines, such as 3 or 1,4-6', lineNumbers)
    .option('--where <value>', 'only where the field has this value now')
    .action((id: string, { line, field, value, where }: CorrectOptions) =>
      write((context) => correctBatch(context, id, { field, value, where, lines: line })),
    );
  batch
    .command('add <id> <field=value...>')
    .description('add a line to a batch that has not posted')
    .action((id: string, pairs: string[]) =>
      write((context) => amendBatch(context, id, { add: [fieldsOf(context, pairs)] })),
    );
  batch
    .command('recall <id>')
    .alias('hold')
    .description('take a batch back from the approver or the cycle, and hold it')
    .action((id: string) => write((context) => recallBatch(context, id)));
  batch
    .command('return <id>')
    .description('return a batch to its preparer')
    .requiredOption('--reason <text>', 'what to put right')
    .action((id: string, { reason }: { reason: string }) =>
      write((context) => returnBatch(context, id, reason)),
    );
  batch
    .command('delete <id>')
    .description('delete what has not posted of a batch')
    .action((id: string) => write((context) => deleteBatch(context, id)));
  batch
    .command('reverse <id>')
    .description('reverse a posted batch, or some of its lines')
    .option('--line <numbers>', 'only these lines, such as 3 or 1,4-6', lineNumbers)
    .option('--fm <month>', 'the fiscal month to post to; by default the current one')
    .option('--reason <text>', 'why')
    .option('--override', 'override fund control')
    .option('--dry-run', 'run every edit, and store nothing')
    .action(async (id: string, { line, dryRun, ...options }: ReverseOptions) => {
      const reverse = (context: Context) =>
        reverseBatch(context, id, { ...options, lines: line }, dryRun ? 'check' : 'release');
      showBatchResult(terminal, await (dryRun ? terminal.read(reverse) : terminal.write(reverse)));
    });
  cycleCommands(program, terminal);
  explainCommands(program, terminal);
};
