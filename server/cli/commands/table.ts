import { isFatal } from '../../../src/edits/finding';
import { readTableSheet } from '../../../src/reading/table-sheet';
import { csvRow } from '../../files/csv';
import { readSheetFile } from '../../files/read-file';
import { Refusal } from '../../refusal';
import { changeRecords, requireTable } from '../../tables/change-records';
import { loadTables } from '../../tables/table-store';
import { findingsText, type Commands } from '../terminal';

export const tableCommands: Commands = (program, terminal) => {
  const table = program.command('table').description('the tables of codes');
  table
    .command('import <table> <file>')
    .description('add or change records by key from CSV or xlsx: all of them, or none')
    .action(async (name: string, file: string) => {
      const definition = requireTable(name);
      const sheet = await readSheetFile(file);
      const result = await terminal.write(async (context) => {
        const read = readTableSheet(context.book, definition, sheet);
        if (read.findings.some(isFatal)) throw new Refusal(read.findings);
        const changed = await changeRecords(context, definition.name, read.records);
        if (changed.findings.some(isFatal)) throw new Refusal(changed.findings);
        return { ...changed, findings: [...read.findings, ...changed.findings] };
      });
      terminal.show(
        result,
        `${findingsText(result.findings)}${definition.title}: ${result.added} added, ${result.changed} changed, ${result.unchanged} unchanged.`,
      );
    });
  table
    .command('export <table>')
    .description('print a table as CSV')
    .action(async (name: string) => {
      const definition = requireTable(name);
      const byKey = (await terminal.read((context) => loadTables(context))).byKey(definition.name);
      const records = [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, record]) => record);
      const columns = definition.columns.map((column) => column.name);
      terminal.show(
        records,
        [columns, ...records.map((record) => columns.map((column) => record[column] ?? ''))]
          .map(csvRow)
          .join(''),
      );
    });
};
