// Reports on the tables themselves: listings, activity and uploads.
import { WAYS, type Activity, type Way } from '../../src/api/tables';
import { isIsoDate } from '../../src/calendar/dates';
import { isFatal } from '../../src/edits/finding';
import { TABLES } from '../../src/tables/catalog';
import { keyText } from '../../src/tables/definition';
import { listRecords } from '../../src/tables/listing';
import { actionText, columnDifferences, countsText, tableTitle } from '../../src/tables/wording';
import { refusal } from '../refusal';
import { choice, column, typedOption, type ReportDefinition, type Rows } from '../reports/definition';
import type { Context } from '../site';
import { listActivity, recordDates } from './activity';
import { businessSpending } from './business-report';
import { requireTable } from './change-records';
import { projectFile } from './project-report';
import { findUpload } from './uploads';
import { VENDOR_REPORTS } from './vendor-reports';

const ENTRIES_PER_PAGE = 20_000;
const LONGEST_COLUMN = 32;
const family = 'Tables';
const titles = Object.fromEntries(TABLES.map(({ name, title }) => [name, title]));

const listing: ReportDefinition = {
  id: 'TABLE-LISTING',
  title: 'Table listing',
  family,
  purpose: 'A table’s records, in every column that any of them fills',
  options: [
    choice('table', 'Table', titles),
    typedOption('year', 'Funding year', 'Blank for every year'),
    typedOption('search', 'Code or words', 'Blank for every record'),
    typedOption('record', 'Only this record', 'Its whole key, such as 2026 10100'),
  ],
  async run({ context, tables, options: { table = '', year, search, record: only } }) {
    const definition = requireTable(table);
    const listed = listRecords(tables, definition, { year, search, purged: only ? 'too' : 'no' }).filter(
      ([key]) => !only || keyText(key) === only.trim().toUpperCase(),
    );
    const dates = await recordDates(context, definition);
    const shown = definition.columns.flatMap((own) => {
      const longest = listed.reduce((most, [, record]) => Math.max(most, record[own.name]?.length ?? 0), 0);
      const width = Math.min(
        Math.max(
          longest,
          Math.ceil(own.title.length * 0.6),
          ...own.title.split(' ').map(({ length }) => length),
        ),
        LONGEST_COLUMN,
      );
      const kind = definition.key.includes(own.name) ? 'code' : own.kind === 'date' ? 'date' : 'text';
      return longest > 0 || own.required ? [column(own.name, own.title, kind, width + 1)] : [];
    });
    return {
      columns: [...shown, column('changed', 'Changed', 'date')],
      untotalled: true,
      rows: listed.map(([key, record]) => [
        ...shown.map(({ name }) => record[name] ?? ''),
        dates.get(key)?.changed ?? '',
      ]),
    };
  },
};

/** A change gives a row for each column that it altered. An add or a deletion gives one, with the whole record. */
function differenceCells(entry: Activity): Rows {
  const differences = columnDifferences(entry);
  if (entry.before && entry.after)
    return differences.map(({ title, before, after }) => [title, before, after]);
  const whole = differences.map(({ title, before, after }) => `${title}: ${before}${after}`).join('; ');
  return [entry.after ? ['', '', whole] : ['', whole, '']];
}

async function* activityPages(
  context: Context,
  query: Parameters<typeof listActivity>[1],
  rowsOf: (entry: Activity) => Rows,
): AsyncGenerator<Rows> {
  for (let offset = 0; ; offset += ENTRIES_PER_PAGE) {
    const entries = await listActivity(context, { ...query, offset }, ENTRIES_PER_PAGE);
    yield entries.flatMap(rowsOf);
    if (entries.length < ENTRIES_PER_PAGE) return;
  }
}

const activity: ReportDefinition = {
  id: 'TABLE-ACTIVITY',
  title: 'Table activity',
  family,
  purpose: 'Who added, changed and deleted what, with before and after',
  options: [
    choice('table', 'Table', { all: 'Every table', organization: 'Organization control', ...titles }),
    typedOption('from', 'From', 'YYYY-MM-DD. Blank for today'),
    typedOption('to', 'Through', 'YYYY-MM-DD. Blank for today'),
    typedOption('user', 'User', 'Blank for everyone'),
    typedOption('key', 'Code', 'Any part of it'),
    choice('order', 'Order', { date: 'Latest first', user: 'By user', key: 'By code' }),
  ],
  run({ context, options }) {
    const to = options.to || context.today;
    const from = options.from || to;
    const wrong = [from, to].find((date) => !isIsoDate(date));
    if (wrong) throw refusal('Q02', `"${wrong}" is not a date written YYYY-MM-DD.`);
    const order = (['user', 'key'] as const).find((by) => by === options.order);
    const table = options.table === 'all' ? undefined : options.table;
    return {
      columns: [
        column('date', 'Date', 'date'),
        column('time', 'Time (UTC)', 'text', 9),
        column('user', 'User', 'text', 12),
        column('way', 'How', 'text', 13),
        column('table', 'Table', 'code', 14),
        column('key', 'Record', 'code', 16),
        column('action', 'Action', 'text', 8),
        column('column', 'Column', 'text', 20),
        column('before', 'Before', 'text', 32),
        column('after', 'After', 'text', 32),
      ],
      untotalled: true,
      settled: { from, to },
      rows: activityPages(
        context,
        { table, from, to, user: options.user, key: options.key, order },
        (entry) => {
          const event = [entry.date, entry.at.slice(11, 19), entry.user, WAYS[entry.way as Way]];
          return differenceCells(entry).map((cells) => [
            ...event,
            entry.table,
            keyText(entry.key),
            actionText(entry),
            ...cells,
          ]);
        },
      ),
    };
  },
};

const upload: ReportDefinition = {
  id: 'TABLE-UPLOAD',
  title: 'Table upload',
  family,
  purpose: 'What an imported file or sheet stored, or each row that stopped it',
  options: [
    choice('table', 'Table', { all: 'Any table', ...titles }),
    typedOption('upload', 'Upload number', 'Blank for the latest'),
  ],
  async run({ context, options: { table, upload: number = '' } }) {
    if (!/^([1-9]\d{0,8})?$/.test(number)) throw refusal('Q02', `"${number}" is not an upload number.`);
    const found = await findUpload(context, {
      table: table === 'all' ? undefined : table,
      number: Number(number),
    });
    const { findings = [] } = found?.result ?? {};
    async function* rows(): AsyncGenerator<Rows> {
      yield findings.map((one) => [
        String(one.row ?? ''),
        keyText(one.key ?? ''),
        isFatal(one) ? 'Refused' : 'Warning',
        one.field ?? '',
        one.code,
        one.message,
      ]);
      if (!found?.version) return;
      yield* activityPages(context, { version: found.version }, (entry) => [
        [
          '',
          keyText(entry.key),
          actionText(entry),
          '',
          '',
          entry.after?.[requireTable(entry.table).titleColumn] ?? '',
        ],
      ]);
    }
    if (!found && number) throw refusal('Q01', `There is no upload ${number}.`);
    return {
      columns: [
        column('row', 'Row', 'code', 6),
        column('key', 'Record', 'code', 16),
        column('result', 'Result', 'text', 9),
        column('column', 'Column', 'text', 14),
        column('code', 'Finding', 'text', 8),
        column('detail', 'Detail', 'text', 70),
      ],
      untotalled: true,
      settled: found && { upload: String(found.number) },
      notes: found && [
        [
          'Upload',
          `${found.number}: ${found.name} into ${tableTitle(found.table)}, by ${found.user} on ${found.date}`,
        ],
        ['Result', findings.some(isFatal) ? 'Refused. Nothing was stored' : countsText(found.result)],
      ],
      rows: rows(),
    };
  },
};

export const TABLE_REPORTS: readonly ReportDefinition[] = [
  listing,
  activity,
  upload,
  ...VENDOR_REPORTS,
  businessSpending,
  projectFile,
];
