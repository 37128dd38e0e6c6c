// Reports on one allocation run, or on the proof of the next.
import { chargesOf, PARTS, totalOf, type Entry } from '../../src/allocating/costs';
import { linesOf, PART_TITLES } from '../../src/allocating/lines';
import { PARTS_ALONE, stageName } from '../../src/allocating/wording';
import type { AllocatedRule } from '../../src/api/allocating';
import type { GridColumn, GridGroup } from '../../src/api/reports';
import { periodText } from '../../src/calendar/periods';
import { cents, plainDecimal } from '../../src/money/cents';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { groupedBy } from '../cycle/follow-ups';
import { linesOfBatch } from '../journal/posted-lines';
import { refusal } from '../refusal';
import {
  choice,
  column,
  typedOption,
  type Asked,
  type ReportDefinition,
  type Rows,
} from '../reports/definition';
import { momentText } from '../reports/heading';
import { monthToAllocate } from './allocate';
import { entriesOf, selectRuns } from './runs';
import { workOut } from './work-out';

export const FAMILY = 'Month end';
export const AMOUNT = column('amount', 'Amount', 'amount');

interface Shown {
  readonly words: string;
  readonly settled: Record<string, string>;
  readonly rules: readonly AllocatedRule[];
  readonly entries: readonly Entry[];
  readonly lines: () => Promise<readonly { readonly fields: KeyedFields }[]>;
}

async function proofAsked({ context, options }: Asked): Promise<Shown> {
  const period = monthToAllocate(context, options.month);
  const { rules, entries, findings } = await workOut(
    context,
    period,
    PARTS.find((part) => part === options.only),
  );
  const faults = findings.map(({ message }) => ` ${message}`).join('');
  return {
    words: `Proof for ${periodText(period)}. Nothing has posted.${faults}`,
    settled: { run: 'proof', month: periodText(period) },
    rules,
    entries,
    lines: () => Promise.resolve(linesOf(context.book, entries, 0)),
  };
}

async function runAsked(asked: Asked): Promise<Shown> {
  const { context } = asked;
  const { run: typed = '', month } = asked.options;
  if (typed.toLowerCase() === 'proof') return proofAsked(asked);
  if (!/^\d{0,9}$/.test(typed))
    throw refusal('Q02', `run takes a run’s number or the word proof, not "${typed}".`);
  let runs = selectRuns(context).limit(1);
  runs = typed ? runs.where('number', '=', Number(typed)) : runs.where('undo_batch', '=', '');
  if (month) runs = runs.where('period', '=', monthToAllocate(context, month));
  const run = await runs.executeTakeFirst();
  if (!run && typed)
    throw refusal('Q01', `There is no allocation run ${typed}${month ? ` in ${month}` : ''}.`);
  if (!run)
    return {
      words: 'There is none yet',
      settled: {},
      rules: [],
      entries: [],
      lines: () => Promise.resolve([]),
    };
  const undone = run.undo_batch && `, undone by batch ${run.undo_batch}`;
  return {
    words: `${run.number} of ${periodText(run.period)}, batch ${run.batch}, by ${run.user} at ${momentText(run.at)}${undone}`,
    settled: { run: String(run.number) },
    rules: JSON.parse(run.rules) as AllocatedRule[],
    entries: await entriesOf(context, [run]),
    lines: () => linesOfBatch(context.store, context.org, run.batch),
  };
}

interface Declaration extends Pick<ReportDefinition, 'id' | 'title' | 'purpose'> {
  readonly columns: GridColumn[];
  readonly groups?: GridGroup[];
  readonly untotalled?: boolean;
  readonly rows: (shown: Shown, asked: Asked) => Rows | Promise<Rows>;
}

function runReport({ columns, groups, untotalled, rows, ...declared }: Declaration): ReportDefinition {
  return {
    ...declared,
    family: FAMILY,
    options: [
      typedOption('run', 'Run', 'A number, or proof. Blank is the latest that stands'),
      typedOption('month', 'Month', 'CM, PM, 13 or a fiscal month. It may be blank'),
      choice('only', 'In a proof', { all: 'Everything', ...PARTS_ALONE }),
    ],
    async run(asked) {
      const shown = await runAsked(asked);
      const notes: [string, string][] = [['Allocation', shown.words]];
      return { columns, groups, untotalled, notes, settled: shown.settled, rows: await rows(shown, asked) };
    },
  };
}

const STAGE = column('step', 'Step', 'code', 12);
const BY_STAGE = { column: STAGE.name, named: true };
const CHARGES = column('charges', 'Charges', 'amount');
const CREDITS = column('credits', 'Credits', 'amount');
const CODING = [
  ['year', 'Year', 5],
  ['index', 'Index', 6],
  ['pca', 'PCA', 6],
  ['appropriation', 'Appn', 6],
  ['fund', 'Fund', 7],
  ['project', 'Project', 10],
  ['grant', 'Grant', 10],
  ['object', 'Object', 9],
] as const;

export const CODING_COLUMNS = CODING.map(([name, title, width]) => column(name, title, 'text', width));
export const codingCells = (fields: KeyedFields) => CODING.map(([name]) => fields[name] ?? '');

const sides = (entries: readonly Entry[]) =>
  ['charge', 'credit'].map((side) => plainDecimal(totalOf(entries.filter((entry) => entry.side === side))));

export const RUN_REPORTS: readonly ReportDefinition[] = [
  runReport({
    id: 'DAFR5711',
    title: 'Cost pools',
    purpose: 'What each pool held when its step came, what it gave out, and what it kept.',
    columns: [
      STAGE,
      column('year', 'Year', 'code', 5),
      column('pca', 'Pool', 'code', 6),
      column('title', 'Title', 'text', 28),
      column('method', 'Spread by', 'text', 26),
      column('receivers', 'Receivers', 'count'),
      column('held', 'Held', 'amount'),
      column('allocated', 'Allocated', 'amount'),
      column('left', 'Left', 'amount'),
    ],
    groups: [BY_STAGE],
    // A later step holds again what an earlier one gave it.
    untotalled: true,
    rows: ({ rules }) =>
      rules
        .filter(({ part }) => part === 'pool')
        .map((pool) => {
          const { year, rule, title, method, receivers, before, moved } = pool;
          const left = plainDecimal(cents(before) - cents(moved));
          return [stageName(pool), year, rule, title, method, String(receivers.length), before, moved, left];
        }),
  }),
  runReport({
    id: 'DAFR5721',
    title: 'Allocated cost by receiver',
    purpose: 'What each PCA was charged by each pool, with the percent, statistic or cost behind it.',
    columns: [
      column('pca', 'PCA', 'code', 6),
      column('year', 'Year', 'code', 5),
      column('pool', 'Pool', 'code', 6),
      column('title', 'Title', 'text', 28),
      column('method', 'Spread by', 'text', 22),
      column('base', 'Base', 'text', 14),
      AMOUNT,
    ],
    groups: [{ column: 'pca' }],
    rows: ({ rules }) =>
      rules
        .filter(({ part }) => part === 'pool')
        .flatMap(({ year, rule, title, method, receivers }) =>
          receivers.map(({ code, base, amount }) => [code, year, rule, title, method, base, amount]),
        )
        .sort(([a = ''], [b = '']) => a.localeCompare(b)),
  }),
  runReport({
    id: 'DAFR5801',
    title: 'Cost allocation entries',
    purpose:
      'Step by step, the charges that each pool, assessment and fund split made, and the credits against them.',
    columns: [
      STAGE,
      column('rule', 'From', 'code', 17),
      ...CODING_COLUMNS,
      column('base', 'Base', 'text', 12),
      column('rate', 'Rate', 'text', 7),
      CHARGES,
      CREDITS,
    ],
    groups: [BY_STAGE, { column: 'rule', named: true }],
    rows: ({ entries }) =>
      [...groupedBy(entries, (entry) => `${stageName(entry)} ${entry.rule}`).values()].flat().map((entry) => {
        const { part, rule, coding, base, rate, side, amount } = entry;
        const figures = side === 'charge' ? [plainDecimal(amount), ''] : ['', plainDecimal(amount)];
        return [
          stageName(entry),
          `${PART_TITLES[part]} ${rule}`,
          ...codingCells(coding),
          base,
          rate,
          ...figures,
        ];
      }),
  }),
  runReport({
    id: 'DAFR5802',
    title: 'Cost allocation control totals',
    purpose: 'The counts and amounts of each step’s charges and credits, which must be equal.',
    columns: [
      STAGE,
      column('charge_lines', 'Charge lines', 'count'),
      column('credit_lines', 'Credit lines', 'count'),
      CHARGES,
      CREDITS,
    ],
    rows: ({ entries }) =>
      [...groupedBy(entries, stageName)].map(([stage, own]) => {
        const charges = chargesOf(own).length;
        return [stage, String(charges), String(own.length - charges), ...sides(own)];
      }),
  }),
  runReport({
    id: 'DAFR5851',
    title: 'Cost allocation transactions',
    purpose: 'Every line of a run’s batch, with the cash that moves between funds.',
    columns: [
      column('tc', 'TC', 'code', 4),
      column('line', 'Line', 'code', 6),
      column('org', 'Org', 'text', 8),
      ...CODING_COLUMNS,
      column('description', 'Description', 'text', 24),
      AMOUNT,
    ],
    groups: [{ column: 'tc' }],
    untotalled: true,
    rows: async ({ lines }, { context }) =>
      (await lines())
        .map(({ fields }, place) => {
          const { tc = '', org = context.org, description = '', amount = '0', reverse } = fields;
          const signed = plainDecimal(reverse ? -cents(amount) : cents(amount));
          return [tc, String(place + 1), org, ...codingCells(fields), description, signed];
        })
        .sort(([a = ''], [b = '']) => a.localeCompare(b)),
  }),
];
