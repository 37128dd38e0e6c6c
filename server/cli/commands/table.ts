import { basename } from 'node:path';
import { Option } from 'commander';
import { ACTIONS, type ActivityQuery, type Progress, type TableResult } from '../../../src/api/tables';
import { isIsoDate } from '../../../src/calendar/dates';
import { isFatal } from '../../../src/edits/finding';
import { TABLES } from '../../../src/tables/catalog';
import { keyText, type TableDefinition } from '../../../src/tables/definition';
import { listRecords } from '../../../src/tables/listing';
import { readTableRows } from '../../../src/tables/table-rows';
import { actionText, columnDifferences, countsText } from '../../../src/tables/wording';
import { csvRow } from '../../files/csv';
import { readSheetFile } from '../../files/read-file';
import { Refusal, refusal } from '../../refusal';
import type { Context } from '../../site';
import { listActivity } from '../../tables/activity';
import { changeRecords, requireTable } from '../../tables/change-records';
import { showRecord } from '../../tables/show-record';
import { loadTables } from '../../tables/table-store';
import { uploadRows } from '../../tables/uploads';
import { namedValues } from '../named-values';
import { findingsText, type Commands } from '../terminal';
import { textTable } from '../text-table';
import { addYearCommands } from './table-years';

const MOST_ENTRIES = 1000;

export const tableCommands: Commands = (program, terminal) => {
  const table = program.command('table').description('the tables of codes');
  const onProgress = ({ stage, done, total }: Progress) =>
    terminal.progress(`${stage} ${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} rows.`);

  function showResult(definition: TableDefinition, result: TableResult, dryRun = false): void {
    if (result.findings.some(isFatal)) throw new Refusal(result.findings);
    const note = dryRun ? ' Nothing was stored.' : '';
    terminal.show(
      result,
      `${findingsText(result.findings)}${definition.title}: ${countsText(result)}.${note}`,
    );
  }

  table
    .command('list')
    .description('list the tables, with their sizes')
    .action(async () => {
      const tables = await terminal.read((context) => loadTables(context));
      const listed = TABLES.map(({ name, title }) => ({ name, title, records: tables.byKey(name).size }));
      terminal.show(
        listed,
        textTable(
          listed.map(({ name, title, records }) => [name, title, String(records)]),
          [2],
        ),
      );
    });

  table
    .command('import <table> <file>')
    .description('add or change records by key from CSV or xlsx: all of them, or none')
    .option('--dry-run', 'check the file, and store nothing')
    .action(async (name: string, file: string, { dryRun }: { dryRun?: boolean }) => {
      const definition = requireTable(name);
      const sheet = await readSheetFile(file);
      const work = (context: Context) =>
        uploadRows(context, definition, basename(file), readTableRows(context.book, definition, sheet), {
          dryRun,
          onProgress,
        });
      showResult(definition, await (dryRun ? terminal.read(work) : terminal.write(work)), dryRun);
    });

  table
    .command('export <table>')
    .description('print a table as CSV, with secrets masked')
    .option('--year <year>', 'only this funding year')
    .option('--search <words>', 'only records that hold these words')
    .option('--purged', 'the purged vendors too')
    .action(
      async (name: string, { purged, ...listing }: { year?: string; search?: string; purged?: boolean }) => {
        const definition = requireTable(name);
        const tables = await terminal.read((context) => loadTables(context));
        const listed = listRecords(tables, definition, { ...listing, purged: purged ? 'too' : 'no' });
        const records = listed.map(([, record]) => record);
        const columns = definition.columns.map((column) => column.name);
        terminal.show(
          records,
          [columns, ...records.map((record) => columns.map((column) => record[column] ?? ''))]
            .map(csvRow)
            .join(''),
        );
      },
    );

  table
    .command('show <table> <key...>')
    .description('show a record, its dates and what uses it: table show pca 2026 10100')
    .action(async (name: string, key: string[]) => {
      const definition = requireTable(name);
      const shown = await terminal.read((context) => showRecord(context, definition, key));
      const facts = [
        ...definition.columns.map((column) => [column.name, shown.record[column.name] ?? '']),
        ['Created', shown.created],
        ['Changed', shown.changed],
        ['Last used', shown.lastUsed],
        ['Used by', shown.uses.join('; ')],
      ];
      terminal.show(shown, textTable(facts.filter(([, value]) => value !== '')));
    });

  for (const action of ACTIONS) {
    table
      .command(`${action} <table> <name=value...>`)
      .description(`${action} one record, named by the columns of its key`)
      .action(async (name: string, words: string[]) => {
        const definition = requireTable(name);
        const values = namedValues(words);
        const columns = definition.columns.map((column) => column.name);
        const unknown = Object.keys(values).find((column) => !columns.includes(column));
        if (unknown)
          throw refusal('Q02', `The ${definition.name} table has no column ${unknown}.`, {
            remedy: `Use ${columns.join(', ')}.`,
          });
        const result = await terminal.write((context) =>
          changeRecords(context, name, [{ row: 1, values, action }]),
        );
        showResult(definition, {
          ...result,
          findings: result.findings.map((found) => ({ ...found, row: null })),
        });
      });
  }

  table
    .command('activity [table]')
    .description(`list the latest ${MOST_ENTRIES} changes to tables and settings, with before and after`)
    .option('--from <date>', 'on or after this date')
    .option('--to <date>', 'on or before this date')
    .option('--user <name>', 'made by this user')
    .option('--key <text>', 'to records whose key holds this')
    .addOption(new Option('--order <by>', 'the order').choices(['date', 'user', 'key']))
    .action(async (name: string | undefined, query: ActivityQuery) => {
      const wrong = [query.from, query.to].find((date) => date !== undefined && !isIsoDate(date));
      if (wrong !== undefined) throw refusal('Q02', `"${wrong}" is not a date written YYYY-MM-DD.`);
      const wanted = !name || name === 'organization' ? name : requireTable(name).name;
      const entries = await terminal.read((context) =>
        listActivity(context, { ...query, table: wanted }, MOST_ENTRIES),
      );
      const rows = entries.map((entry) => {
        const changes = entry.before && entry.after ? columnDifferences(entry) : [];
        const detail = changes
          .map(({ title, before, after }) => `${title}: "${before}" to "${after}"`)
          .join('; ');
        return [entry.date, entry.user, actionText(entry), entry.table, keyText(entry.key), detail];
      });
      terminal.show(entries, textTable(rows) || 'No changes match.');
    });

  addYearCommands(table, terminal);
};
