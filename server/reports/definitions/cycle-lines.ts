// The journal lines of a run, batch by batch.
import { plainDecimal } from '../../../src/money/cents';
import {
  linesNumbered,
  pagesOf,
  postedLinesOf,
  selectLines,
  transactionId,
  type PostedLine,
} from '../../journal/posted-lines';
import { controlReport, type ControlDeclaration, type Run } from '../control-report';
import { column, type Rows } from '../definition';
import { LINE_COLUMNS, lineCells } from '../journal-lines';
import { BATCH } from './cycle-results';

type Stretch = readonly [after: number, through: number];

const postedByRun = ({ steps }: Run, takes: (step: string) => boolean = () => true): Stretch[] =>
  steps.filter(({ step }) => takes(step)).map((step) => [step.position_before, step.position_after]);
const sinceRunBefore = ({ previous, position_after }: Run): Stretch[] => [
  [previous?.position_after ?? 0, position_after],
];

/** A run posts a batch in parts, budgets first, so its postings are put in batch order before they are read. */
async function* linesOf(
  { context: { store }, org }: Run,
  stretches: readonly Stretch[],
  source?: string,
): AsyncGenerator<PostedLine[]> {
  const all = store.db
    .selectFrom('posting')
    .innerJoin('batch', (join) =>
      join.onRef('batch.org', '=', 'posting.batch_org').onRef('batch.id', '=', 'posting.batch'),
    )
    .select(['first_line', 'last_line'])
    .where('posting.org', '=', org)
    .where((where) =>
      where.or(
        stretches.map(([after, through]) =>
          where.and([where('first_line', '>', after), where('first_line', '<=', through)]),
        ),
      ),
    )
    .orderBy('posting.batch')
    .orderBy('first_line');
  for (const { first_line, last_line } of await (
    source ? all.where('batch.source', '=', source) : all
  ).execute())
    for await (const rows of pagesOf(
      selectLines(store, org).where('number', '>=', first_line).where('number', '<=', last_line),
    ))
      yield postedLinesOf(store, org, rows);
}

type Declared = Pick<ControlDeclaration, 'id' | 'title' | 'purpose'>;

const AMOUNT = column('amount', 'Amount', 'amount');
const groups = [{ column: 'batch' }];

function lineReport(declared: Declared, stretchesOf: (run: Run) => Stretch[], source?: string) {
  return controlReport({
    ...declared,
    columns: [BATCH, ...LINE_COLUMNS, AMOUNT],
    groups,
    async *rows(run): AsyncGenerator<Rows> {
      for await (const lines of linesOf(run, stretchesOf(run), source))
        yield lines.map((line) => [line.batch, ...lineCells(line), plainDecimal(line.amount)]);
    },
  });
}

/** Generated lines, each beside the line that it carries on from. */
function successorReport(declared: Declared, takes: (kind: string) => boolean) {
  const side = (prefix: string, words: string) => [
    column(`${prefix}transaction`, `${words} transaction`, 'code', 24),
    column(`${prefix}posted_on`, 'Posted', 'date'),
    column(`${prefix}tc`, 'TC', 'text', 5),
    column(`${prefix}doc`, 'Document', 'text', 14),
  ];
  const cells = (line: PostedLine) => [
    transactionId(line.batch, line.sequence),
    line.postedOn,
    line.fields.tc ?? '',
    line.fields.doc ?? '',
  ];
  return controlReport({
    ...declared,
    columns: [BATCH, ...side('input_', 'Input'), ...side('', 'Generated'), AMOUNT],
    groups,
    async *rows(run): AsyncGenerator<Rows> {
      for await (const lines of linesOf(run, postedByRun(run))) {
        const generated = lines.filter(({ origin }) => origin && takes(origin.kind));
        const inputs = await linesNumbered(
          run.context.store,
          run.org,
          generated.map(({ origin }) => origin?.line ?? 0),
        );
        const byNumber = new Map(inputs.map((input) => [input.number, cells(input)]));
        yield generated.map((line) => [
          line.batch,
          ...(byNumber.get(line.origin?.line ?? 0) ?? ['', '', '', '']),
          ...cells(line),
          plainDecimal(line.amount),
        ]);
      }
    },
  });
}

export const CYCLE_LINE_REPORTS = [
  lineReport(
    { id: 'DAFR2251', title: 'Posted detail', purpose: 'The lines that a run itself posted.' },
    postedByRun,
  ),
  lineReport(
    {
      id: 'DAFR2261',
      title: 'Daily history',
      purpose: 'Every line posted since the run before, by day or by night.',
    },
    sinceRunBefore,
  ),
  lineReport(
    {
      id: 'DAFR4201',
      title: 'Recurring transactions',
      purpose: 'The recurring entries posted since the run before.',
    },
    sinceRunBefore,
    'recurring',
  ),
  successorReport(
    {
      id: 'DAFR3291',
      title: 'Generated transactions',
      purpose: 'The lines that a run generated from a TC’s profile, such as the payment of a voucher.',
    },
    (kind) => kind !== 'accrual' && kind !== 'reversal',
  ),
  successorReport(
    { id: 'DAFR3301', title: 'Automatic reversals', purpose: 'The accruals that a run reversed.' },
    (kind) => kind === 'accrual',
  ),
];
