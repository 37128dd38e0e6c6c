import { plainDecimal, sum } from '../../../src/money/cents';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { groupedBy } from '../../cycle/follow-ups';
import { column, typedOption, type ReportDefinition } from '../../reports/definition';
import { AMOUNT, FAMILY, PAYEE } from '../report-parts';
import { calendarYear, reportableLines, taxForms } from './reportable-payments';

const options = [typedOption('calendar_year', 'Calendar year', 'Blank is this year.')];
const VENDOR = column('vendor', 'Vendor', 'code', 15);
const BOX = column('box', 'Box', 'code', 8);
const WITHHELD = [
  column('federal', 'Federal withheld', 'amount'),
  column('state', 'State withheld', 'amount'),
];

const reportable: ReportDefinition = {
  id: 'REPORTABLE',
  title: 'Reportable payments',
  family: FAMILY,
  purpose: 'A calendar year’s reportable payments by vendor and object, net of cancellations.',
  options,
  async run({ context, tables, options: { calendar_year: typed } }) {
    const year = calendarYear(context, typed);
    const lines = (await reportableLines(context, year)).map((line) => ({
      ...line,
      object: (JSON.parse(line.fields) as KeyedFields).object ?? '',
    }));
    const groups = groupedBy(lines, ({ vendor, payee, object, box }) =>
      [vendor || payee, object, box].join('|'),
    );
    return {
      settled: { calendar_year: year },
      notes: [['Calendar year', year]],
      columns: [VENDOR, PAYEE, column('object', 'Object', 'code', 10), BOX, AMOUNT, ...WITHHELD],
      rows: [...groups]
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([, own]) => {
          const { vendor = '', payee = '', object = '', box = '' } = own[0] ?? {};
          const figures = (['amount', 'federal', 'state'] as const).map((figure) =>
            sum(own.map((line) => line[figure])),
          );
          return [
            vendor,
            tables.get('vendor', vendor)?.name ?? payee,
            object,
            box,
            ...figures.map(plainDecimal),
          ];
        }),
    };
  },
};

const review: ReportDefinition = {
  id: '1099',
  title: 'Form 1099 review',
  family: FAMILY,
  purpose: 'Who is due a form, for how much, and whose tax ID is missing or shared.',
  options,
  async run({ context, options: { calendar_year: typed } }) {
    const year = calendarYear(context, typed);
    return {
      settled: { calendar_year: year },
      notes: [['Calendar year', year]],
      columns: [
        VENDOR,
        PAYEE,
        column('tin', 'Tax ID', 'text', 10),
        BOX,
        column('paid', 'Paid', 'amount'),
        column('corrected', 'Corrections', 'amount'),
        AMOUNT,
        ...WITHHELD,
        column('form', 'Form', 'text', 19),
        column('exception', 'Exception', 'text', 28),
      ],
      rows: (await taxForms(context, year)).map(
        ({ vendor, box, paid, corrected, federal, state, excuse, exception }) => [
          vendor.code ?? '',
          vendor.name ?? '',
          vendor.tin ?? '',
          box,
          ...[paid, corrected, paid + corrected, federal, state].map(plainDecimal),
          excuse || 'Due',
          exception,
        ],
      ),
    };
  },
};

export const TAX_REPORTS = [reportable, review];
