// What the tie-outs add up: the kept balances, and the same figures line by line.
import { sql } from 'kysely';
import { fiscalYearOf, periodOf, type Period } from '../../src/calendar/periods';
import { amountOfEffect, isDocumentLedger } from '../../src/posting/effects';
import { DOCUMENT_FILE, type Movement } from '../../src/reconciliation/tie-out-rules';
import { movesOf, shareOf } from '../figures/document-moves';
import { known, readCodings } from '../journal/dimensions';
import { documentOf, selectDocuments } from '../journal/document-store';
import { pagesOf, postedLinesOf, type PostedLine, type selectLines } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf } from '../store/store';

/** The ledger, the appropriation file and the document file, each from its own store. */
export async function keptMovements({ store, org }: Context, through: Period): Promise<Movement[]> {
  const thisYear = sql<boolean>`period >= ${sql.lit(periodOf(fiscalYearOf(through), 1))}`;
  const balances = await store.db
    .selectFrom('balance')
    .select(['ledger', 'bucket', 'coding'])
    .select([sql<number>`max(period)`.as('latest'), sql<bigint>`sum(debits - credits)`.as('total')])
    .where('org', '=', org)
    .where('ledger', 'in', ['GL', 'AP'])
    .where('period', '<=', through)
    .groupBy(['ledger', 'bucket', 'coding', thisYear])
    .execute();
  const documents = await store.db
    .selectFrom('document_balance as moved')
    .innerJoin('document', (join) =>
      join.onRef('document.org', '=', 'moved.org').onRef('document.doc', '=', 'moved.doc'),
    )
    .select(['account', 'coding'])
    .select(sql<bigint>`sum(side * (moved.original + moved.adjustments - moved.liquidations))`.as('total'))
    .where('moved.org', '=', org)
    .where('period', '<=', through)
    .groupBy(['account', 'coding'])
    .execute();
  const codings = await readCodings(store, org);
  return [
    ...balances,
    ...documents.map(({ account, ...row }) => ({
      ...row,
      ledger: DOCUMENT_FILE,
      bucket: account,
      latest: through,
    })),
  ].map(({ ledger, bucket, coding, latest, total }) => ({
    ledger,
    bucket,
    coding: known(codings, coding),
    period: Number(latest),
    amount: BigInt(total),
  }));
}

type Moving = Pick<
  PostedLine,
  'amount' | 'liquidated' | 'period' | 'coding' | 'liquidatedCoding' | 'effects'
>;

/** All but what the line does to documents. */
export function ledgerMovements(line: Moving): Movement[] {
  return line.effects
    .filter(({ ledger }) => !isDocumentLedger(ledger))
    .map((effect) => ({
      ledger: effect.ledger,
      bucket: effect.bucket,
      coding: effect.basis === 'amount' ? line.coding : line.liquidatedCoding,
      period: line.period,
      amount: amountOfEffect(effect, line),
    }));
}

export async function* lineMovements(
  { store, org }: Context,
  query: ReturnType<typeof selectLines>,
): AsyncGenerator<{ line: PostedLine; movements: Movement[] }> {
  for await (const page of pagesOf(query)) {
    const lines = await postedLinesOf(store, org, page);
    const codes = [...new Set(lines.flatMap(movesOf).map(({ doc }) => doc))];
    const rows = await selectDocuments(store, org)
      .where(oneOf(store, 'document.doc', codes))
      .execute();
    const documents = new Map(rows.map((row) => [row.doc, documentOf(row)]));
    for (const line of lines) {
      const onDocuments = movesOf(line).map((move) => {
        const { account, coding, side } = known(documents, move.doc);
        const amount = shareOf(move, 'balance') * BigInt(side);
        return { ledger: DOCUMENT_FILE, bucket: account, coding, period: line.period, amount };
      });
      yield { line, movements: [...ledgerMovements(line), ...onDocuments] };
    }
  }
}
