import { daysBetween } from '../../../src/calendar/dates';
import { firstDayOf, lastDayOf } from '../../../src/calendar/periods';
import { plainDecimal } from '../../../src/money/cents';
import { mainPart } from '../../../src/tags/codes';
import { choice, column, typedOption, type ReportDefinition } from '../../reports/definition';
import type { Context } from '../../site';
import type { FinanceChargeRow } from '../../store/migrations/009-collecting';
import { owedOn, readReceivables } from '../receivables';
import { amount, BATCH, CUSTOMER, DOC, DUE, FAMILY } from '../report-parts';
import { chargesDue } from './charges';

const COLUMNS = [
  DOC,
  CUSTOMER,
  column('since', 'Interest from', 'date'),
  column('charged_on', 'Charged on', 'date'),
  column('days', 'Days', 'code', 6),
  column('rate', 'Percent a year', 'code', 8),
  amount('balance', 'Balance bearing interest'),
  amount('interest', 'Interest'),
  amount('fee', 'Late fee'),
];

type Charged = Pick<
  FinanceChargeRow,
  'doc' | 'kind' | 'since' | 'charged_on' | 'rate' | 'balance' | 'amount'
>;

const rowOf = ({ doc, kind, since, charged_on, rate, balance, amount: charged }: Charged, customer = '') => [
  doc,
  customer,
  since,
  charged_on,
  since && String(daysBetween(since, charged_on)),
  rate,
  ...(kind === 'fee' ? [0n, 0n, charged] : [balance, charged, 0n]).map(plainDecimal),
];

async function receivablesNumbered(context: Context, numbers: readonly string[]) {
  return new Map(
    (await readReceivables(context, { numbers, balancesOnly: true })).map((own) => [own.number, own]),
  );
}

export const INTEREST_REPORTS: readonly ReportDefinition[] = [
  {
    id: 'DAFR9770',
    title: 'Interest and late fee proof',
    family: FAMILY,
    purpose: 'What would be charged if interest and late fees were posted now.',
    options: [typedOption('only', 'Only', 'A document’s number or type. Blank is all.')],
    async run({ context, options: { only } }) {
      const charges = await chargesDue(context, { only });
      return {
        columns: COLUMNS,
        rows: charges.map((own) =>
          rowOf({ ...own, doc: own.part.doc, charged_on: context.today }, own.receivable.customer),
        ),
      };
    },
  },
  {
    id: 'DAFR3101',
    title: 'Interest and late fees charged',
    family: FAMILY,
    purpose: 'Each charge that was posted, with the days, rate and balance behind it.',
    period: 'CM',
    async run({ context, span, position }) {
      const { store, org, book } = context;
      const rows = await store.db
        .selectFrom('finance_charge')
        .selectAll()
        .where('org', '=', org)
        .where('charged_on', '>=', firstDayOf(book.calendar, span.from))
        .where('charged_on', '<=', lastDayOf(book.calendar, span.to))
        .where('position', '<=', position)
        .orderBy('doc')
        .orderBy('charged_on')
        .orderBy('kind', 'desc')
        .execute();
      const numberOf = ({ doc }: Charged) => mainPart(book, 'doc', doc);
      const known = await receivablesNumbered(context, rows.map(numberOf));
      return {
        columns: [...COLUMNS, column('charge_doc', 'Charged to', 'text', 14), BATCH],
        rows: rows.map((row) => [
          ...rowOf(row, known.get(numberOf(row))?.customer),
          row.charge_doc,
          row.batch,
        ]),
      };
    },
  },
  {
    id: 'DAFR3104',
    title: 'Receivables transferred to collections',
    family: FAMILY,
    purpose: 'The list for the collection unit, with addresses and what is owed now.',
    options: [
      choice('show', 'Show', { open: 'Those still with collections', all: 'Paid and recalled ones too' }),
    ],
    async run({ context, options }) {
      const { store, org } = context;
      const rows = await store.db
        .selectFrom('collection_transfer')
        .selectAll()
        .where('org', '=', org)
        .orderBy('number')
        .execute();
      const known = await receivablesNumbered(
        context,
        rows.map(({ number }) => number),
      );
      return {
        columns: [
          DOC,
          CUSTOMER,
          column('address', 'Address', 'text', 36),
          DUE,
          column('transferred_on', 'Transferred', 'date'),
          column('recalled_on', 'Recalled', 'date'),
          amount('principal', 'Principal transferred'),
          amount('charges', 'Interest and fees transferred'),
          amount('owed', 'Owed now'),
        ],
        rows: rows.flatMap(({ number, transferred_on, recalled_on, principal, charges }) => {
          const own = known.get(number);
          if (!own || (options.show !== 'all' && (recalled_on !== '' || owedOn(own) === 0n))) return [];
          const figures = [principal, charges, owedOn(own)].map(plainDecimal);
          return [
            [
              number,
              own.customer,
              own.address.replaceAll('\n', ', '),
              own.due,
              transferred_on,
              recalled_on,
              ...figures,
            ],
          ];
        }),
      };
    },
  },
];
