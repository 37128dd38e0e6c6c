// What a run did with the batches that it took up, and whether its record proves out.
import { sql } from 'kysely';
import { batchTotals } from '../../../src/edits/batch-balance';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { plainDecimal, sum } from '../../../src/money/cents';
import type { BatchLine } from '../../../src/posting/line';
import { transactionId } from '../../journal/posted-lines';
import { controlReport, type Run } from '../control-report';
import { column, type Rows } from '../definition';
import { TRANSACTION } from '../journal-lines';

export const BATCH = column('batch', 'Batch', 'code', 18);

const batchesOf = ({ context: { store }, org, number }: Run) =>
  store.db
    .selectFrom('cycle_batch')
    .selectAll()
    .where('org', '=', org)
    .where('run', '=', number)
    .orderBy('batch')
    .execute();

const fatalIn = (json: string) => (JSON.parse(json) as Finding[]).filter(isFatal);
const findingCells = ({ code, field, message }: Finding) => [code, field ?? '', message];

const errors = controlReport({
  id: 'DAFR2151',
  title: 'Errors',
  purpose:
    'The lines that a run sent to error suspense or could not generate, as they stood that night, and why.',
  columns: [
    BATCH,
    TRANSACTION,
    column('tc', 'TC', 'text', 5),
    column('doc', 'Document', 'text', 14),
    column('pca', 'PCA', 'text', 7),
    column('object', 'Object', 'text', 9),
    column('vendor', 'Vendor', 'text', 15),
    column('code', 'Code', 'code', 6),
    column('field', 'Field', 'text', 12),
    column('message', 'Message', 'text', 70),
    column('amount', 'Amount', 'amount'),
  ],
  groups: [{ column: 'batch' }],
  async rows(run) {
    const lineless = (batch: string) => (found: Finding) => [
      batch,
      ...Array<string>(6).fill(''),
      ...findingCells(found),
      '0.00',
    ];
    const suspended = (await batchesOf(run)).flatMap(({ batch, findings, suspended_lines }): Rows => {
      const byLine = new Map<number | undefined, Finding[]>();
      for (const found of fatalIn(findings))
        if (!byLine.get(found.line)?.push(found)) byLine.set(found.line, [found]);
      const lines = (JSON.parse(suspended_lines) as BatchLine[]).flatMap((line) => {
        const { tc = '', doc, ref_doc = '', pca = '', object = '', vendor = '' } = line.fields;
        const reasons = byLine.get(line.sequence)?.map(findingCells) ?? [
          ['', '', 'Waits with its document or its batch.'],
        ];
        // A line with several findings carries its amount once, so that the total is what is in suspense.
        return reasons.map((reason, at) => [
          ...[batch, transactionId(batch, line.sequence), tc, doc || ref_doc, pca, object, vendor, ...reason],
          plainDecimal(at === 0 ? batchTotals([line]).amount : 0n),
        ]);
      });
      return [...(byLine.get(undefined) ?? []).map(lineless(batch)), ...lines];
    });
    return [...suspended, ...run.steps.flatMap(({ findings }) => fatalIn(findings).map(lineless('')))];
  },
});

const countAndAmount = (name: string, title: string) => [
  column(`${name}_count`, `${title}, lines`, 'count'),
  column(`${name}_amount`, `${title}, amount`, 'amount'),
];

const batchSummary = controlReport({
  id: 'DAFR2201',
  title: 'Batch summary',
  purpose: 'Each batch that a run took up or generated: what posted, what is in error, and any variance.',
  columns: [
    BATCH,
    column('source', 'Source', 'text', 10),
    column('status', 'Status', 'text', 11),
    ...countAndAmount('taken', 'Taken up'),
    ...countAndAmount('posted', 'Posted'),
    ...countAndAmount('error', 'In error'),
    ...countAndAmount('waiting', 'Left for later'),
    ...countAndAmount('variance', 'Variance'),
  ],
  rows: async (run) =>
    (await batchesOf(run)).map((batch) => {
      const { taken, posted, error, waiting } = partsOf(batch);
      const variance = {
        count: taken.count - posted.count - error.count - waiting.count,
        amount: taken.amount - posted.amount - error.amount - waiting.amount,
      };
      return [
        batch.batch,
        batch.source,
        batch.status,
        ...[taken, posted, error, waiting, variance].flatMap(cellsOf),
      ];
    }),
});

interface Tally {
  readonly count: number;
  readonly amount: bigint;
}

const NOTHING: Tally = { count: 0, amount: 0n };
const cellsOf = ({ count, amount }: Tally) => [String(count), plainDecimal(amount)];
const added = (tallies: readonly Tally[]): Tally => ({
  count: tallies.reduce((total, { count }) => total + count, 0),
  amount: sum(tallies.map(({ amount }) => amount)),
});

function partsOf(batch: Awaited<ReturnType<typeof batchesOf>>[number]) {
  const taken = { count: batch.count, amount: batch.amount };
  return {
    taken,
    posted: { count: batch.posted_count, amount: batch.posted_amount },
    error: { count: batch.suspended_count, amount: batch.suspended_amount },
    waiting: batch.status === 'held' || batch.status === 'released' ? taken : NOTHING,
  };
}

async function journalTally(
  { context: { store } }: Run,
  org: string,
  after: number,
  through: number,
): Promise<Tally> {
  const { count, amount } = await store.db
    .selectFrom('journal_line')
    .select([sql<bigint>`count(*)`.as('count'), sql<bigint>`coalesce(sum(abs(amount)), 0)`.as('amount')])
    .where('org', '=', org)
    .where('number', '>', after)
    .where('number', '<=', through)
    .executeTakeFirstOrThrow();
  return { count: Number(count), amount };
}

/** What the journals themselves gained from the run: this organization's, and any other that its batches posted to. */
async function postedInJournals(run: Run, batches: ReadonlySet<string>): Promise<Tally> {
  const elsewhere = await run.context.store.db
    .selectFrom('posting')
    .selectAll()
    .where('batch_org', '=', run.org)
    .where('org', '<>', run.org)
    .where('at', '>=', run.started_at)
    .where('at', '<=', run.finished_at)
    .execute();
  const tallies = [];
  for (const step of run.steps)
    tallies.push(await journalTally(run, run.org, step.position_before, step.position_after));
  for (const { org, batch, first_line, last_line } of elsewhere)
    if (batches.has(batch)) tallies.push(await journalTally(run, org, first_line - 1, last_line));
  return added(tallies);
}

async function ledgerSide(
  { context: { store }, org, previous, position_after }: Run,
  side: '>' | '<',
): Promise<Tally> {
  const { count, amount } = await store.db
    .selectFrom('journal_entry')
    .select([sql<bigint>`count(*)`.as('count'), sql<bigint>`coalesce(sum(abs(amount)), 0)`.as('amount')])
    .where('org', '=', org)
    .where('ledger', '=', 'GL')
    .where('line', '>', previous?.position_after ?? 0)
    .where('line', '<=', position_after)
    .where('amount', side, 0n)
    .executeTakeFirstOrThrow();
  return { count: Number(count), amount };
}

const statistics = controlReport({
  id: 'DAFR2301',
  title: 'Summary statistics',
  purpose: 'Yes-or-no proofs that a run lost nothing and doubled nothing.',
  columns: [
    column('proof', 'Proof', 'code', 62),
    column('proved', 'Proved', 'text', 8),
    column('expected_count', 'Expected count', 'count'),
    column('found_count', 'Found count', 'count'),
    column('expected_amount', 'Expected amount', 'amount'),
    column('found_amount', 'Found amount', 'amount'),
  ],
  untotalled: true,
  async rows(run) {
    const batches = await batchesOf(run);
    const total = (part: keyof ReturnType<typeof partsOf>) =>
      added(batches.map((batch) => partsOf(batch)[part]));
    const since = run.previous?.position_after ?? 0;
    const proofs: [string, Tally | number, Tally | number][] = [
      ['Every step was done', run.steps.length, run.steps.filter(({ status }) => status === 'done').length],
      [
        'Lines taken up were posted, suspended or left for later',
        total('taken'),
        added([total('posted'), total('error'), total('waiting')]),
      ],
      [
        'Lines recorded as posted are in the journal',
        total('posted'),
        await postedInJournals(run, new Set(batches.map(({ batch }) => batch))),
      ],
      [
        'The journal has no gap since the run before',
        run.position_after - since,
        (await journalTally(run, run.org, since, run.position_after)).count,
      ],
      ['Debits equal credits since the run before', await ledgerSide(run, '>'), await ledgerSide(run, '<')],
    ];
    return proofs.map(([proof, ...sides]) => {
      const [expected = [], found = []] = sides.map((side) =>
        typeof side === 'number' ? [String(side), ''] : cellsOf(side),
      );
      return [
        proof,
        String(expected) === String(found) ? 'Yes' : 'No',
        ...[0, 1].flatMap((at) => [expected[at] ?? '', found[at] ?? '']),
      ];
    });
  },
});

const processing = controlReport({
  id: 'DAFR2511',
  title: 'Processing control',
  purpose: 'Each step of a run, and what it did.',
  columns: [
    column('step', 'Step', 'code', 36),
    column('status', 'Status', 'text', 8),
    column('result', 'Result', 'text', 100),
  ],
  rows: ({ steps }) =>
    Promise.resolve(
      steps.flatMap(({ title, status, sentences }) => {
        const said = JSON.parse(sentences) as string[];
        return (said.length > 0 ? said : ['Nothing to do.']).map((sentence) => [title, status, sentence]);
      }),
    ),
});

export const CYCLE_RESULT_REPORTS = [errors, batchSummary, statistics, processing];
