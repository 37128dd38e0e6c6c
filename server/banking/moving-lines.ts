// The journal lines that move given ledger accounts.
import { sum, type Cents } from '../../src/money/cents';
import { amountOfEffect, type Effect } from '../../src/posting/effects';
import { mainPart } from '../../src/tags/codes';
import type { Tables } from '../../src/tables/tables';
import { readEffectSets } from '../journal/dimensions';
import { pagesOf, postedLinesOf, selectLines, type PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf } from '../store/store';

type LineQuery = ReturnType<typeof selectLines>;

export async function* linesWith(
  { store, org }: Context,
  wanted: (effect: Effect) => boolean,
  narrowed: (query: LineQuery) => LineQuery,
): AsyncGenerator<PostedLine[]> {
  const sets = [...(await readEffectSets(store, org))].flatMap(([id, effects]) =>
    effects.some((effect) => effect.ledger === 'GL' && wanted(effect)) ? id : [],
  );
  if (sets.length === 0) return;
  for await (const rows of pagesOf(narrowed(selectLines(store, org).where(oneOf(store, 'effect_set', sets)))))
    yield postedLinesOf(store, org, rows);
}

/** Debits are positive. */
export const movedBy = (line: PostedLine, account: string): Cents =>
  sum(
    line.effects
      .filter(({ ledger, bucket }) => ledger === 'GL' && bucket === account)
      .map((effect) => amountOfEffect(effect, line)),
  );

export function treasuryFundOf({ book }: Context, tables: Tables, fund: string): string {
  const main = mainPart(book, 'fund', fund);
  return tables.get('fund', fund)?.treasury_fund ?? tables.get('fund', main)?.treasury_fund ?? main;
}
