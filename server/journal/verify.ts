// Recomputes every hash and balance from the journal, and names whatever differs.
import type { Book } from '../../src/books/book';
import { finding, type Finding } from '../../src/edits/finding';
import { effectsText } from '../../src/posting/effects';
import { codingKey } from '../../src/posting/line';
import type { Store } from '../store/store';
import { readEffectSets } from './dimensions';
import { pagesOf, selectLines, transactionId } from './posted-lines';
import { lineText, PostingHash } from './seal';
import { JournalSums } from './sums';
import { balanceDifferences } from './verify-balances';

const MOST_FINDINGS = 1000;

export interface Verification {
  readonly org: string;
  readonly lines: number;
  /** The last posting's hash. Kept somewhere else, it later shows that the chain was not rewritten. */
  readonly hash: string;
  readonly findings: readonly Finding[];
}

export async function verifyOrganization(store: Store, book: Book, org: string): Promise<Verification> {
  const findings: Finding[] = [];
  const damage = (message: string) =>
    findings.length < MOST_FINDINGS && findings.push(finding('J01', `Organization ${org}: ${message}`));
  const missing = (from: number, to: number) =>
    damage(from === to ? `journal line ${from} is missing.` : `journal lines ${from} to ${to} are missing.`);

  const head = await store.db
    .selectFrom('organization')
    .select(['position', 'hash'])
    .where('code', '=', org)
    .executeTakeFirstOrThrow();
  const codingRows = await store.db.selectFrom('coding').selectAll().where('org', '=', org).execute();
  for (const row of codingRows) if (codingKey(row) !== row.key) damage(`coding ${row.id} was changed.`);
  const codings = new Map(codingRows.map((row) => [row.id, row]));
  const effectSets = await readEffectSets(store, org);
  const postings = await store.db
    .selectFrom('posting')
    .selectAll()
    .where('org', '=', org)
    .orderBy('first_line')
    .execute();
  const previous = new Map(
    postings.map((posting, position) => [
      posting.first_line,
      { posting, hash: postings[position - 1]?.hash ?? '' },
    ]),
  );

  const sums = new JournalSums();
  let expected = 1;
  let open: { posting: (typeof postings)[number]; hash: PostingHash } | undefined;
  for await (const rows of pagesOf(selectLines(store, org))) {
    for (const row of rows) {
      if (row.number > expected) missing(expected, row.number - 1);
      const name = `journal line ${row.number} (${transactionId(row.batch, row.sequence)})`;
      const starting = previous.get(row.number);
      if (starting)
        open = { posting: starting.posting, hash: new PostingHash(starting.hash, starting.posting) };
      const inPosting = open !== undefined && row.number <= open.posting.last_line;
      if (!inPosting && row.number === expected) damage(`${name} belongs to no whole posting.`);
      expected = row.number + 1;

      const effects = effectSets.get(row.effect_set) ?? [];
      const text = lineText(
        row,
        codings.get(row.coding)?.key ?? '',
        codings.get(row.liquidated_coding)?.key ?? '',
        effectsText(effects),
      );
      if (open && open.hash.add(text) !== row.seal) damage(`${name} was changed.`);
      if (open?.posting.last_line === row.number) {
        if (open.hash.finish() !== open.posting.hash)
          damage(
            `the posting of batch ${open.posting.batch} (lines ${open.posting.first_line} to ${row.number}) does not match its hash.`,
          );
        open = undefined;
      }
      sums.add(row, effects);
    }
  }
  if (expected <= head.position) missing(expected, head.position);
  const last = postings.at(-1);
  if ((last?.hash ?? '') !== head.hash || (last?.last_line ?? 0) !== head.position)
    damage('the last posting is not the one that the organization recorded.');

  const differences = await balanceDifferences(store, book, org, sums, codings);
  findings.push(
    ...differences
      .slice(0, MOST_FINDINGS)
      .map((message) => finding('J02', `Organization ${org}: ${message}`)),
  );
  return { org, lines: head.position, hash: head.hash, findings };
}
