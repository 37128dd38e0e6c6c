// Writes planned lines to the journal, with every balance that they move. Nothing else writes the journal.
import { firstDayOf, nextMonth, type Period } from '../../src/calendar/periods';
import { DOCUMENT_FIGURES, type LedgerDocument } from '../../src/posting/documents';
import { effectsText } from '../../src/posting/effects';
import { CODING_FIELDS, codingKey } from '../../src/posting/line';
import type { OrganizationPlan, Plan } from '../../src/posting/plan';
import type { PlannedLine } from '../../src/posting/planned-line';
import { Totals } from '../../src/posting/totals';
import { FIELDS, type Field } from '../../src/tags/fields';
import type { Context } from '../site';
import type { JournalLineRow } from '../store/migrations/002-journal';
import { addingTo, oneOf, type Store, type Value } from '../store/store';
import { codingIds, effectSetIds, known } from './dimensions';
import { writeDocuments } from './document-store';
import { lineText, PostingHash } from './seal';
import { JournalSums } from './sums';

/** Few enough that their rows are gone before the collector has to move them. */
const LINES_PER_INSERT = 1000;

/** The fields that have columns of their own, or are kept in another way. */
const NOT_DETAILS: readonly Field[] = [
  'org',
  'tc',
  'amount',
  'reverse',
  'doc',
  'ref_doc',
  'vendor',
  'invoice',
  'doc_date',
  'due_date',
  'description',
  ...CODING_FIELDS,
];
const DETAIL_FIELDS = FIELDS.filter((field) => !NOT_DETAILS.includes(field));

function detailsOf({ fields }: PlannedLine): string {
  let details: Partial<Record<Field, string>> | undefined;
  for (const field of DETAIL_FIELDS) if (fields[field] !== '') (details ??= {})[field] = fields[field];
  return details ? JSON.stringify(details) : '';
}

interface BatchPlace {
  readonly id: string;
  readonly period: Period;
}

async function writeSums(store: Store, org: string, sums: JournalSums, changes: Totals): Promise<void> {
  const balanceKey = ['org', 'ledger', 'bucket', 'coding', 'period'];
  const balances = [...sums.balances.values()].map((sum) => [
    org,
    sum.ledger,
    sum.bucket,
    sum.coding,
    sum.period,
    sum.debits,
    sum.credits,
  ]);
  await store.insert(
    'balance',
    [...balanceKey, 'debits', 'credits'],
    balances,
    addingTo('balance', balanceKey, ['debits', 'credits']),
  );

  const documentKey = ['org', 'doc', 'period'];
  const figures = [...sums.documents.values()].map((sum) => [
    org,
    sum.doc,
    sum.period,
    ...DOCUMENT_FIGURES.map((figure) => sum[figure]),
  ]);
  await store.insert(
    'document_balance',
    [...documentKey, ...DOCUMENT_FIGURES],
    figures,
    addingTo('document_balance', documentKey, DOCUMENT_FIGURES),
  );

  const totalKey = ['org', 'holder', 'bucket'];
  const totals = [...changes.byHolder].flatMap(([holder, buckets]) =>
    [...buckets].map(([bucket, amount]) => [org, holder, bucket, amount]),
  );
  await store.insert(
    'control_total',
    [...totalKey, 'amount'],
    totals,
    addingTo('control_total', totalKey, ['amount']),
  );
}

/** Queues what the cycle must do for these lines, and clears what they themselves were generated for. */
async function writeFollowUps(
  { store, book, today }: Context,
  org: string,
  lines: readonly PlannedLine[],
  firstLine: number,
  period: Period,
): Promise<void> {
  const queued = [];
  const done = new Map<string, number[]>();
  const nextMonthStart = firstDayOf(book.calendar, nextMonth(period));
  for (const [
    position,
    {
      profile,
      fields,
      source: { origin },
    },
  ] of lines.entries()) {
    if (profile.record.accrual_tc) queued.push([org, 'accrual', firstLine + position, nextMonthStart]);
    if (profile.record.liquidation_tc)
      queued.push([org, 'payment', firstLine + position, fields.due_date || today]);
    if (origin && !done.get(origin.kind)?.push(origin.line)) done.set(origin.kind, [origin.line]);
  }
  await store.insert('follow_up', ['org', 'kind', 'line', 'due'], queued);
  for (const [kind, numbers] of done)
    await store.db
      .deleteFrom('follow_up')
      .where('org', '=', org)
      .where('kind', '=', kind)
      .where(oneOf(store, 'line', numbers))
      .execute();
}

async function commitOrganization(
  context: Context,
  batch: BatchPlace,
  org: string,
  plans: readonly OrganizationPlan[],
): Promise<void> {
  const { store, book } = context;
  const lines = plans.flatMap((plan) => plan.lines);
  if (lines.length === 0) return;
  const documents = new Map<string, LedgerDocument>(plans.flatMap((plan) => [...plan.documents.changed]));
  const keys = new Set([...documents.values()].map((document) => codingKey(document.coding)));
  for (const line of lines) keys.add(line.coding.key).add(line.liquidatedCoding.key);
  const codings = await codingIds(store, org, keys);
  const effectSets = await effectSetIds(store, org, new Set(lines.map((line) => line.effects)));

  const head = await store.db
    .selectFrom('organization')
    .select(['position', 'hash'])
    .where('code', '=', org)
    .executeTakeFirstOrThrow();
  const posting = {
    org,
    first_line: head.position + 1,
    last_line: head.position + lines.length,
    batch_org: context.org,
    batch: batch.id,
    at: context.now,
    user: context.actor.name,
  };
  const postingHash = new PostingHash(head.hash, posting);
  const sums = new JournalSums();

  // PostgreSQL stores one block while the next is made.
  let storing = Promise.resolve();
  for (let start = 0; start < lines.length; start += LINES_PER_INSERT) {
    const rows = lines.slice(start, start + LINES_PER_INSERT).map((line, offset) => {
      const { fields, source } = line;
      const effects = effectsText(line.effects);
      const coding = known(codings, line.coding.key);
      const row: JournalLineRow = {
        org,
        number: posting.first_line + start + offset,
        batch_org: context.org,
        batch: batch.id,
        sequence: source.sequence,
        row: source.row,
        period: batch.period,
        posted_on: context.today,
        tc: fields.tc,
        amount: line.amount,
        liquidated: line.liquidated,
        coding,
        liquidated_coding:
          line.liquidatedCoding === line.coding ? coding : known(codings, line.liquidatedCoding.key),
        effect_set: known(effectSets, effects),
        doc: fields.doc,
        ref_doc: fields.ref_doc,
        vendor: fields.vendor,
        invoice: fields.invoice,
        doc_date: fields.doc_date,
        due_date: fields.due_date,
        description: fields.description,
        details: detailsOf(line),
        origin_line: source.origin?.line ?? 0,
        origin_kind: source.origin?.kind ?? '',
        seal: '',
      };
      row.seal = postingHash.add(lineText(row, line.coding.key, line.liquidatedCoding.key, effects));
      sums.add(row, line.effects);
      return row;
    });
    await storing;
    storing = store.insert(
      'journal_line',
      Object.keys(rows[0] ?? {}),
      rows.map((row) => Object.values(row) as Value[]),
    );
    // A failure is thrown where it is awaited, and must not end the process before that.
    storing.catch(() => undefined);
  }
  await storing;

  const hash = postingHash.finish();
  await store.db
    .insertInto('posting')
    .values({ ...posting, hash })
    .execute();
  await store.db
    .updateTable('organization')
    .set({ position: posting.last_line, hash })
    .where('code', '=', org)
    .execute();
  const changes = new Totals();
  for (const plan of plans) changes.addAll(plan.changes);
  await writeSums(store, org, sums, changes);
  await writeDocuments(store, { book, org, position: posting.last_line, codingIds: codings }, [
    ...documents.values(),
  ]);
  await writeFollowUps(context, org, lines, posting.first_line, batch.period);
}

/** The plans must be free of fatal findings, in the order planned, and made under this transaction's locks. */
export async function commitPlans(
  context: Context,
  batch: BatchPlace,
  plans: readonly Plan[],
): Promise<void> {
  const parts = plans.flatMap((plan) => plan.organizations);
  for (const org of new Set(parts.map((part) => part.books.code))) {
    await commitOrganization(
      context,
      batch,
      org,
      parts.filter((part) => part.books.code === org),
    );
  }
}
