import { Option, type Command } from 'commander';
import {
  MOST_DAYS,
  USUAL_DAYS,
  type Causes,
  type ReconcileRequest,
  type Reconciliation,
  type StatementItem,
} from '../../../src/api/reconciliation';
import type { Grid } from '../../../src/api/reports';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { causesGrid, reconciliationGrid, tieOutGrid } from '../../../src/reconciliation/grids';
import { readStatement } from '../../../src/reconciliation/statement';
import {
  proposeStatementMapping,
  STATEMENT_COLUMNS,
  type StatementMapping,
} from '../../../src/reconciliation/statement-columns';
import { isFigure, outlineOf, printedCell } from '../../../src/reports/outline';
import { csvRow } from '../../files/csv';
import { readSheetFile } from '../../files/read-file';
import { causesOf } from '../../reconciliation/causes';
import { reconcile } from '../../reconciliation/reconcile';
import { runTieOuts } from '../../reconciliation/tie-outs';
import { Refusal, refusal } from '../../refusal';
import type { Context } from '../../site';
import { namedValues } from '../named-values';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

export interface MatchingOptions extends Pick<ReconcileRequest, 'account' | 'fund' | 'period'> {
  readonly days: string;
  readonly datedBy: ReconcileRequest['dated_by'];
  readonly accept?: string[];
  readonly decline?: string[];
  readonly format: string;
}

function gridText(grid: Grid): string {
  const { title, heading = [], columns } = grid;
  const rows = outlineOf(grid).flatMap((line) => {
    if (line.kind === 'group') return [];
    const cells = columns.map((column, place) =>
      printedCell(column, line.cells[place] ?? '').replace(/\p{Cc}/gu, ' '),
    );
    return line.kind === 'total' ? [[line.label, ...cells.slice(1)], []] : [cells];
  });
  const right = columns.flatMap((column, place) => (isFigure(column) ? [place] : []));
  const top = [title, ...heading.map((pair) => pair.join(': '))].join('\n');
  return `${top}\n\n${textTable([columns.map((column) => column.title), ...rows], right)}`;
}

function gridCsv({ columns, rows }: Grid): string {
  const figures = columns.map(isFigure);
  return [
    csvRow(columns.map(({ name }) => name)),
    ...rows.map((row) => csvRow(row.map((cell, place) => (figures[place] ? { plain: cell } : cell)))),
  ].join('');
}

function mappingFrom(
  proposed: StatementMapping,
  words: readonly string[],
  sign = proposed.sign,
): StatementMapping {
  const named = namedValues(words);
  const unknown = Object.keys(named).find((name) => !STATEMENT_COLUMNS.some((known) => known === name));
  if (unknown)
    throw refusal('Q02', `A statement has no "${unknown}".`, {
      remedy: `Use ${STATEMENT_COLUMNS.join(', ')}.`,
    });
  const displaced = named.amount
    ? ['debit', 'credit']
    : named.debit || named.credit
      ? ['amount', 'side']
      : [];
  const guessed = Object.entries(proposed.columns).filter(
    ([name, heading]) => !displaced.includes(name) && !Object.values(named).includes(heading),
  );
  return { columns: { ...Object.fromEntries(guessed), ...named }, sign };
}

function acceptedFrom(word: string) {
  const [theirs, ours, ...more] = word.split('=');
  if (!theirs || !ours || more.length > 0)
    throw refusal('Q02', `--accept takes ROW=TRANSACTION, not "${word}".`);
  return { theirs: theirs.split(','), ours: ours.split(',') };
}

const collect = (word: string, earlier: string[] = []) => [...earlier, word];

export const withMatchingOptions = (command: Command) =>
  command
    .requiredOption('--account <account>', 'the ledger account')
    .option('--fund <fund>', 'by default every fund')
    .option('--period <period>', 'the months whose lines are compared', 'CM')
    .option('--days <days>', 'how far apart two dates may be', String(USUAL_DAYS))
    .addOption(
      new Option('--dated-by <date>', 'the date of our lines')
        .choices(['document', 'posting'])
        .default('document'),
    )
    .option(
      '--accept <row=transaction>',
      'match these, with commas between several; may be repeated',
      collect,
    )
    .option('--decline <row>', 'leave this row unmatched; may be repeated', collect)
    .addOption(new Option('--format <format>').choices(['text', 'csv']).default('text'));

/** Reconciles any statement by the options of `withMatchingOptions`. `findings` are those of reading it. */
export function showReconciliation(
  terminal: Terminal,
  { account, fund, period, days, datedBy, accept = [], decline, format }: MatchingOptions,
  itemsOf: (context: Context) => Promise<readonly StatementItem[]>,
  findings: readonly Finding[] = [],
): Promise<Reconciliation> {
  if (!/^\d+$/.test(days) || Number(days) > MOST_DAYS)
    throw refusal('Q02', `--days takes a number from 0 to ${MOST_DAYS}, not "${days}".`);
  return terminal.read(async (context) => {
    const result = await reconcile(context, {
      account,
      fund,
      period,
      days: Number(days),
      dated_by: datedBy,
      items: [...(await itemsOf(context))],
      accepted: accept.map(acceptedFrom),
      declined: decline,
    });
    const grid = reconciliationGrid(result, context.org);
    terminal.show({ ...result, findings }, format === 'csv' ? gridCsv(grid) : gridText(grid));
    if (result.proof.unexplained !== '0.00') terminal.exitCode = 1;
    return result;
  });
}

export const reconciliationCommands: Commands = (program, terminal) => {
  program
    .command('tie-out')
    .description('compare the ledger with documents, subsidiaries and appropriations; exit 1 on a difference')
    .option('--period <period>', 'as things stood at its end', 'CM')
    .option('--lines', 'list the lines that cause each difference')
    .action(({ period, lines }: { period: string; lines?: boolean }) =>
      terminal.read(async (context) => {
        const result = await runTieOuts(context, period);
        const causes: Causes[] = [];
        for (const { id, rows } of lines ? result.tie_outs : [])
          for (const { subject, fund, difference } of rows)
            if (difference !== '0.00') causes.push(await causesOf(context, id, { period, subject, fund }));
        const grids = [tieOutGrid(result, context.org), ...causes.map(causesGrid)];
        terminal.show({ ...result, ...(lines && { causes }) }, grids.map(gridText).join(''));
        if (!result.ties) terminal.exitCode = 1;
      }),
    );

  withMatchingOptions(program.command('reconcile'))
    .description('match an outside statement with an account’s lines')
    .argument('<file>', 'CSV or xlsx')
    .argument('[column=heading...]', `where the headings do not tell: ${STATEMENT_COLUMNS.join(', ')}`)
    .addOption(
      new Option('--sign <sign>', 'opposite: its debits are our credits').choices(['same', 'opposite']),
    )
    .action(
      async (
        file: string,
        words: string[],
        options: MatchingOptions & Partial<Pick<StatementMapping, 'sign'>>,
      ) => {
        const sheet = await readSheetFile(file);
        const mapping = mappingFrom(proposeStatementMapping(sheet), words, options.sign);
        const { items, findings } = readStatement(sheet, mapping);
        if (findings.some(isFatal)) throw new Refusal(findings);
        const read = Object.entries(mapping.columns).flatMap(([name, heading]) =>
          heading ? [`${name}=${heading}`] : [],
        );
        terminal.progress(`${findingsText(findings)}Read ${read.join(', ')}, with the ${mapping.sign} sign.`);
        const result = await showReconciliation(terminal, options, () => Promise.resolve(items), findings);
        if (result.looks_reversed) terminal.progress('More amounts would agree with the other --sign.');
      },
    );
};
