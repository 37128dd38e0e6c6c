// Budget reports. Their figures are the formulas' own measures, so the two cannot disagree.
import type { Measure } from '../../../src/books/book';
import { fundingYearOf, lastDayOf } from '../../../src/calendar/periods';
import { isCashAccount } from '../../../src/posting/controls';
import { CODING_FIELDS } from '../../../src/posting/line';
import { AVAILABLE, weightIn } from '../../../src/posting/totals';
import type { Field } from '../../../src/tags/fields';
import { balanceReport, eachMovement, net, type Movement } from '../balance-report';
import { choice, closingOption, type Asked } from '../definition';
import {
  ACCOUNT,
  APPROPRIATION,
  chosenOf,
  coded,
  fundLevel,
  indexLevel,
  level,
  main,
  objectLevel,
  optionsOf,
  programLevel,
  recordOf,
  YEAR,
  type Dimension,
} from '../dimensions';
import type { Figure } from '../summary';
import { rollForward } from './trial-balances';

const first = (...fields: Field[]) => [...new Set<Field>([...fields, ...CODING_FIELDS])];
const common = { family: 'Budget', selections: first('year', 'fund', 'appropriation') };
const USED = { of: 'budget', left: 'available' };

function measured(
  { context }: Asked,
  name: string,
  title: string,
  formula: Partial<Record<Measure, 1 | -1>>,
): Figure<Movement> {
  return {
    name,
    title,
    of: (movement) => BigInt(weightIn(context.book, formula, movement.account)) * net(movement),
  };
}

const budget = (asked: Asked) => measured(asked, 'budget', 'Budget', { budget: 1 });

function usedAndLeft(asked: Asked, left: Partial<Record<Measure, 1 | -1>> = AVAILABLE): Figure<Movement>[] {
  return [
    measured(asked, 'spent', 'Spent', { spent: 1 }),
    measured(asked, 'encumbered', 'Encumbered', { encumbered: 1 }),
    measured(asked, 'available', 'Available', left),
  ];
}

/** The budget as first enacted, and what has changed it since. */
function budgetParts(asked: Asked): Figure<Movement>[] {
  const { of } = budget(asked);
  const isOriginal = ({ account }: Movement) =>
    asked.context.book.balanceTypes[account]?.figure === 'original';
  return [
    {
      name: 'original',
      title: 'Original budget',
      of: (movement) => (isOriginal(movement) ? of(movement) : 0n),
    },
    { name: 'changes', title: 'Changes', of: (movement) => (isOriginal(movement) ? 0n : of(movement)) },
    budget(asked),
  ];
}

const FUNDS = fundLevel();

const controlStatus = balanceReport(
  {
    ...common,
    id: 'B03',
    title: 'Appropriation control',
    purpose: 'Each appropriation as fund control sees it: original budget, changes, and what is left.',
    options: [FUNDS.option],
  },
  (asked) => ({
    ledgers: ['AP'],
    by: [YEAR, ...FUNDS.chosen(asked), APPROPRIATION],
    figures: [...budgetParts(asked), ...usedAndLeft(asked)],
  }),
);

const DETAIL = [indexLevel(), programLevel(), objectLevel()];

const detailStatus = balanceReport(
  {
    ...common,
    id: 'B04',
    title: 'Appropriation status',
    purpose: 'Budget, spent, encumbered and available, down to program and object if wanted.',
    options: optionsOf([FUNDS, ...DETAIL]),
  },
  (asked) => ({
    ledgers: ['AP'],
    by: [YEAR, ...FUNDS.chosen(asked), APPROPRIATION, ...chosenOf(DETAIL, asked)],
    figures: [budget(asked), ...usedAndLeft(asked)],
    used: USED,
  }),
);

const allotmentStatus = balanceReport(
  {
    ...common,
    id: 'A01',
    title: 'Allotment status',
    purpose: 'Allotments, or the agency’s own program budgets, against what is spent and encumbered.',
    options: [
      choice('against', 'Against', { allotments: 'Allotments', programs: 'Program budgets' }),
      ...optionsOf([indexLevel(), objectLevel()]),
    ],
  },
  async (asked) => {
    const programs = asked.options.against === 'programs';
    const [ledgers, holder] = programs ? [['AB'], coded('pca')] : [['AP'], APPROPRIATION];
    const measure = programs ? 'budget' : 'allotted';
    const allotted = measured(asked, 'allotted', programs ? 'Program budget' : 'Allotted', { [measure]: 1 });
    const keyOf = (movement: Movement) => `${movement.coding.year} ${holder.of(movement, asked)}`;
    // What is not managed by allotment would only look overspent.
    const managed = new Set<string>();
    await eachMovement({ ...asked, filters: new Map() }, ledgers, (movement) => {
      const record = recordOf(holder.name, holder.of(movement, asked), movement, asked);
      const control = record?.[programs ? 'budget_control' : 'allotment_control'] ?? 'none';
      if (allotted.of(movement) !== 0n || control !== 'none') managed.add(keyOf(movement));
    });
    return {
      ledgers,
      counts: (movement) => managed.has(keyOf(movement)),
      by: [YEAR, holder, ...chosenOf([indexLevel(), objectLevel()], asked)],
      figures: [allotted, ...usedAndLeft(asked, { [measure]: 1, spent: -1, encumbered: -1 })],
      used: { ...USED, of: 'allotted' },
    };
  },
);

const cashStatus = balanceReport(
  {
    id: 'C01',
    title: 'Cash status',
    family: 'Budget',
    purpose: 'Spendable cash in each fund: the cash accounts, less claims not yet paid.',
    options: [FUNDS.option, closingOption('after')],
    selections: ['fund', 'account'],
  },
  (asked) => ({
    ledgers: ['GL'],
    counts: ({ account }) => isCashAccount(asked.tables, account),
    by: [...FUNDS.chosen(asked), ACCOUNT],
    figures: rollForward(asked, 'Increases', 'Decreases'),
  }),
);

const PHASES = level('program_level', 'Project level', 1, {
  'Whole projects and grants': [],
  'Each phase': [],
});

const projectStatus = balanceReport(
  {
    id: 'F01',
    title: 'Project and grant status',
    family: 'Budget',
    purpose: 'Each project and grant from its start: budget, spending, and money received and due.',
    options: optionsOf([PHASES, fundLevel(0), objectLevel()]),
    selections: first('project', 'grant'),
  },
  (asked) => {
    const partOf = asked.options.program_level === '0' ? main : coded;
    const [project, grant] = [partOf('project'), partOf('grant')];
    const own = ({ ledger }: Movement) => (ledger === 'PJ' ? project : grant);
    const isPurged = (movement: Movement) => {
      const record =
        movement.ledger === 'PJ' && recordOf('project', movement.coding.project ?? '', movement, asked);
      return Boolean(
        record &&
        record.purged_on &&
        record.purged_on <= lastDayOf(asked.context.book.calendar, asked.span.to),
      );
    };
    const date = (name: string, title: string): Dimension<Movement> => ({
      name,
      title,
      kind: 'date',
      of: (movement) =>
        recordOf(own(movement).name, own(movement).of(movement, asked), movement, asked)?.[name] ?? '',
    });
    return {
      ledgers: ['PJ', 'GP'],
      counts: (movement) => asked.filters.has('project') || !isPurged(movement),
      by: [
        {
          name: 'file',
          title: 'File',
          words: ['Projects', 'Grants'],
          of: ({ ledger }) => (ledger === 'PJ' ? 'Projects' : 'Grants'),
        },
        {
          name: 'code',
          title: 'Number',
          width: 11,
          of: (movement) => own(movement).of(movement, asked),
          titled: (code, movement) => own(movement).titled?.(code, movement, asked) ?? '',
        },
        ...chosenOf([fundLevel(), objectLevel()], asked),
      ],
      facts: [date('start_date', 'Starts'), date('end_date', 'Ends')],
      // A line may be coded to both a project and a grant.
      untotalled: true,
      figures: [
        budget(asked),
        ...usedAndLeft(asked),
        measured(asked, 'billable', 'Billable budget', { billable: 1 }),
        measured(asked, 'received', 'Received', { received: 1 }),
        measured(asked, 'receivable', 'Receivable', { receivable: 1 }),
      ],
    };
  },
);

const scheduleTen = balanceReport(
  {
    ...common,
    id: 'SCHEDULE-10',
    title: 'Budget by sequence',
    purpose: 'How each appropriation came to its amount, in the order of its budget sequences.',
    options: [programLevel().option],
  },
  (asked) => ({
    ledgers: ['AP'],
    by: [YEAR, APPROPRIATION, ...programLevel().chosen(asked), coded('budget_sequence')],
    figures: [...budgetParts(asked), ...usedAndLeft(asked)],
  }),
);

const budgetAgainstActual = balanceReport(
  {
    ...common,
    id: 'BUDGET-ACTUAL',
    title: 'Budget against actual',
    purpose: 'One funding year’s appropriations, with a chart.',
  },
  (asked) => {
    const year = asked.filters.has('year')
      ? ''
      : String(fundingYearOf(asked.context.book.calendar, asked.span.to));
    return {
      ledgers: ['AP'],
      counts: ({ coding }) => year === '' || coding.year === year,
      by: [YEAR, APPROPRIATION],
      grouped: 0,
      figures: [budget(asked), ...usedAndLeft(asked)],
      used: USED,
      notes: [['Funding year', year || 'As selected']],
      chart: { from: 'title', through: 'encumbered' },
    };
  },
);

export const BUDGET_REPORTS = [
  controlStatus,
  detailStatus,
  budgetAgainstActual,
  allotmentStatus,
  cashStatus,
  projectStatus,
  scheduleTen,
];
