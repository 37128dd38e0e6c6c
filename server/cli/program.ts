import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { Refusal } from '../refusal';
import { backupCommands } from './commands/backup';
import { batchCommands } from './commands/batch';
import { payingCommands } from './commands/paying';
import { collectingCommands } from './commands/collecting';
import { bankingCommands } from './commands/banking';
import { allocatingCommands } from './commands/allocating';
import { closingCommands } from './commands/closing';
import { correctionCommands } from './commands/corrections';
import { journalCommands } from './commands/journal';
import { manifestCommands } from './commands/manifest';
import { reconciliationCommands } from './commands/reconciliation';
import { reportCommands } from './commands/report';
import { serveCommands } from './commands/serve';
import { siteCommands } from './commands/site';
import { tableCommands } from './commands/table';
import { userCommands } from './commands/user';
import { findingsText, Terminal, type CommonOptions, type Streams } from './terminal';

const COMMANDS = [
  siteCommands,
  userCommands,
  serveCommands,
  manifestCommands,
  tableCommands,
  batchCommands,
  correctionCommands,
  reportCommands,
  reconciliationCommands,
  payingCommands,
  collectingCommands,
  bankingCommands,
  allocatingCommands,
  closingCommands,
  journalCommands,
  backupCommands,
];

/** A wrong argument, or a file that cannot be read. */
const USAGE_CODES = ['Q02', 'R05'];

export function buildProgram(
  streams: Streams,
  environment: NodeJS.ProcessEnv,
): { program: Command; terminal: Terminal } {
  const program = new Command('fundsheet')
    .description('Government fund accounting, worked from Excel.')
    .version(version)
    .option('--data <dir>', 'the folder of SQLite books (or FUNDSHEET_DATA)')
    .option('--database <url>', 'PostgreSQL books (or FUNDSHEET_DATABASE_URL)')
    .option('--org <code>', 'the organization, where there are several')
    .option('--today <date>', 'act as on this date, written YYYY-MM-DD')
    .option('--json', 'print the result as JSON')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
    })
    .exitOverride();
  const terminal = new Terminal(() => program.opts<CommonOptions>(), streams, environment);
  for (const add of COMMANDS) add(program, terminal);
  return { program, terminal };
}

/** Runs one command line, and gives its exit code. */
export async function runCommand(
  words: readonly string[],
  streams: Streams,
  environment: NodeJS.ProcessEnv,
): Promise<number> {
  const { program, terminal } = buildProgram(streams, environment);
  try {
    await program.parseAsync(words, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof Refusal)) throw error;
    const { findings } = error;
    const ofBatch = program.args[0] === 'batch' && { batch: null, count: 0, amount: '0.00', repeated: false };
    if (terminal.options().json) terminal.show({ ...ofBatch, status: 'refused', findings }, '');
    streams.stderr.write(findingsText(findings));
    return findings.some(({ code }) => USAGE_CODES.includes(code)) ? 2 : 1;
  }
}
