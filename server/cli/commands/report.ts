import { createWriteStream } from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Option } from 'commander';
import { SCHEDULES, type ListedReport, type ReportRequest, type Schedule } from '../../../src/api/reports';
import { refusal } from '../../refusal';
import { listReports, reportNamed } from '../../reports/catalog';
import { FORMATS, spoolReport, type Format } from '../../reports/formats/write-report';
import { openReport } from '../../reports/run-report';
import { listSaved, removeRequest, saveRequest } from '../../reports/saved-requests';
import { namedValues } from '../named-values';
import type { Commands, Terminal } from '../terminal';
import { textTable } from '../text-table';

interface Output {
  readonly format?: Format;
  readonly out?: string;
}

async function print(
  terminal: Terminal,
  request: ReportRequest,
  { format: chosen, out }: Output,
): Promise<void> {
  const { stdout } = terminal.streams;
  const ofName = FORMATS.find((format) => `.${format}` === extname(out ?? '').toLowerCase());
  const format = chosen ?? ofName ?? (terminal.options().json ? 'json' : 'text');
  if (!out && (format === 'xlsx' || format === 'pdf') && 'isTTY' in stdout && stdout.isTTY)
    throw refusal('Q02', `A terminal cannot show ${format}.`, { remedy: 'Give --out FILE.' });
  const content = await terminal.read(async (context) =>
    spoolReport(await openReport(context, request), format),
  );
  if (!out) return pipeline(content, stdout, { end: false });
  await pipeline(content, createWriteStream(out)).catch((error: Error) => {
    throw refusal('Q02', `${out} could not be written: ${error.message}.`);
  });
  if (terminal.options().json) terminal.show({ file: out, format }, '');
  terminal.progress(`Wrote ${out}.`);
}

function optionsText({ id, title, purpose, period, options, selections }: ListedReport): string {
  const rows = options.map(({ name, choices, hint = '', default: usual }) => [
    name,
    choices
      ?.map(({ value, title: words }) => `${value} ${words}${value === usual ? ' (default)' : ''}`)
      .join('; ') ?? hint,
  ]);
  if (period) rows.unshift(['period', `${period} by default`]);
  if (selections.length > 0) rows.push(['selections', selections.join(', ')]);
  return `${id} ${title}\n${purpose}\n\n${textTable(rows)}`;
}

export const reportCommands: Commands = (program, terminal) => {
  const report = program.command('report').description('run, list, save and schedule reports');
  const formatOption = () =>
    new Option('--format <format>', 'by default from the file’s name, or text').choices(FORMATS);

  report
    .command('run', { isDefault: true })
    .description('print a report; the word run may be left out')
    .argument('<id>', 'such as G01, D03 or DAFR2151')
    .argument('[name=value...]', 'options and selections, such as fund=0001 fund_level=2 position=1200')
    .option('--period <period>', 'CM, PM, PY, 2026, 2026/03 or 2026/01:2026/03')
    .addOption(formatOption())
    .option('--out <file>', 'write to this file')
    .action((id: string, words: string[], options: Output & { period?: string }) =>
      print(terminal, { id, period: options.period, arguments: namedValues(words) }, options),
    );

  report
    .command('list')
    .description('list the reports, or one report’s options')
    .argument('[id]')
    .action((id?: string) => {
      const all = listReports();
      const one = id === undefined ? undefined : all.find((listed) => listed.id === reportNamed(id).id);
      if (one) terminal.show(one, optionsText(one));
      else terminal.show(all, textTable(all.map((listed) => [listed.id, listed.family, listed.title])));
    });

  report
    .command('save')
    .description('save a request under a name, and perhaps schedule it in the cycle')
    .argument('<name>')
    .argument('<id>')
    .argument('[name=value...]')
    .option('--period <period>')
    .addOption(new Option('--schedule <schedule>').choices(SCHEDULES).default('none'))
    .action(
      async (
        name: string,
        id: string,
        words: string[],
        { period, schedule }: { period?: string; schedule: Schedule },
      ) => {
        const request = { id, period, arguments: namedValues(words) };
        const saved = await terminal.write((context) => saveRequest(context, { name, request, schedule }));
        terminal.show(saved, `Saved "${saved.name}".`);
      },
    );

  report
    .command('saved')
    .description('list the saved requests and their kept results, or run the one named')
    .argument('[name]')
    .addOption(formatOption())
    .option('--out <file>')
    .action(async (name: string | undefined, output: Output) => {
      const saved = await terminal.read(listSaved);
      const named = saved.find((one) => one.name === name);
      if (named) return print(terminal, named.request, output);
      if (name !== undefined) throw refusal('Q01', `No request is saved as "${name}".`);
      const rows = saved.flatMap(({ name: own, request, schedule, results }) => [
        [own, request.id || 'removed', schedule],
        ...results.map(({ kept, date, rows: count }) => [`  kept ${kept}`, date, `${count} rows`]),
      ]);
      terminal.show(saved, textTable(rows) || 'No request is saved.');
    });

  report
    .command('kept')
    .description('print a result that the cycle kept')
    .argument('<number>', 'as report saved lists it')
    .addOption(formatOption())
    .option('--out <file>')
    .action((number: string, output: Output) => {
      if (!/^[1-9]\d{0,8}$/.test(number))
        throw refusal('Q02', `"${number}" is not the number of a kept result.`);
      return print(terminal, { id: '', kept: Number(number) }, output);
    });

  report
    .command('remove')
    .description('remove a saved request; its kept results stay')
    .argument('<name>')
    .action(async (name: string) =>
      terminal.show(await terminal.write((context) => removeRequest(context, name)), `Removed "${name}".`),
    );
};
