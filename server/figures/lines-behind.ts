// The lines behind a figure. They are chosen by the very selection that sums the figure, so they add up to it.
import type { ResponseOf } from '../../src/api/endpoint';
import type { figureApi, FigureQuery, JournalLine, LineBehind } from '../../src/api/figures';
import { isCounted, passes, type Selection } from '../../src/balances/balances';
import { documentsAsked, type DocumentQuestion } from '../../src/balances/document-figure';
import { furtherFilters } from '../../src/balances/selection';
import { periodText } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import { amountOfEffect } from '../../src/posting/effects';
import { readCodings, readEffectSets } from '../journal/dimensions';
import { postedLinesOf, selectLines, transactionId, type PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { answerFigures, readQueries } from './answer';
import { documentsAt, linesNaming, movesOf, shareOf } from './document-moves';
import { narrowing } from './journal-rows';
import { positionOf } from './load-balances';
import { pendingLines } from './pending-lines';

const LINES_PER_PAGE = 5000;

type Line = Omit<PostedLine, 'org' | 'number' | 'row' | 'origin'>;

export function journalLineOf(line: Line): JournalLine {
  return {
    transaction: transactionId(line.batch, line.sequence),
    batch: line.batch,
    batch_org: line.batchOrg,
    period: periodText(line.period),
    posted_on: line.postedOn,
    fields: line.fields,
  };
}

/** One row for each account or balance type that the line moves within the selection, with the coding that it moves. */
function sharesOf(selection: Selection, line: Line): LineBehind[] {
  return line.effects.flatMap((effect) => {
    const counted = effect.ledger === selection.ledger && selection.bucket(effect.bucket);
    if (!counted || !isCounted(counted, line.period)) return [];
    const all = { ...line.fields, ...(effect.basis === 'amount' ? line.coding : line.liquidatedCoding) };
    const amount = amountOfEffect(effect, line) * BigInt(counted.weight);
    if (amount === 0n || !passes(all, selection.filters)) return [];
    const fields = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== ''));
    return [{ ...journalLineOf(line), fields, moved: effect.bucket, amount: plainDecimal(amount) }];
  });
}

/** The next lines that could count. `sharesOf` has the last word. */
async function candidates({ store, org }: Context, selection: Selection, after: number, through: number) {
  const sets = [...(await readEffectSets(store, org))].flatMap(([id, effects]) =>
    effects.flatMap(({ ledger, bucket }) => {
      const counted = ledger === selection.ledger && selection.bucket(bucket);
      return counted ? [{ id, ...counted }] : [];
    }),
  );
  if (sets.length === 0) return [];
  const further = furtherFilters(selection);
  const onCoding = selection.filters.filter((filter) => !further.includes(filter));
  const conditions = narrowing(store, [further]);
  let query = selectLines(store, org)
    .where('number', '>', after)
    .where('number', '<=', through)
    .where('period', '>=', Math.min(...sets.map(({ from }) => from)))
    .where('period', '<=', Math.max(...sets.map(({ to }) => to)))
    .where(
      oneOf(
        store,
        'effect_set',
        sets.map(({ id }) => id),
      ),
    )
    .where((builder) => builder.and(conditions));
  if (onCoding.length > 0) {
    const ids = [...(await readCodings(store, org))].flatMap(([id, coding]) =>
      passes(coding, onCoding) ? [id] : [],
    );
    query = query.where((builder) =>
      builder.or([oneOf(store, 'coding', ids), oneOf(store, 'liquidated_coding', ids)]),
    );
  }
  return postedLinesOf(store, org, await query.orderBy('number').limit(LINES_PER_PAGE).execute());
}

async function pendingShares(context: Context, selection: Selection): Promise<LineBehind[]> {
  return (await pendingLines(context)).flatMap(({ batch, period, line }) =>
    sharesOf(selection, {
      ...line,
      batch,
      period,
      batchOrg: context.org,
      sequence: line.source.sequence,
      postedOn: '',
      coding: line.coding.coding,
      liquidatedCoding: line.liquidatedCoding.coding,
    }),
  );
}

async function documentShares(
  context: Context,
  question: DocumentQuestion,
  position: number,
): Promise<LineBehind[]> {
  const file = await documentsAt(context, [question.number], position);
  const codes = documentsAsked(file, question).map(({ doc }) => doc);
  const lines = (await linesNaming(context, codes)).filter(({ number }) => number <= position);
  return lines.flatMap((line) =>
    movesOf(line).flatMap((move) => {
      const amount = codes.includes(move.doc) ? shareOf(move, question.column) : 0n;
      return amount === 0n
        ? []
        : [{ ...journalLineOf(line), moved: move.figure, amount: plainDecimal(amount) }];
    }),
  );
}

/** The figure comes from the kept balances, and not from these lines, so that the caller can prove the one by the other. */
export async function linesBehind(
  context: Context,
  query: FigureQuery,
  wanted?: number,
  after = 0,
): Promise<ResponseOf<typeof figureApi.lines>> {
  const { position } = await positionOf(context, wanted);
  const [asked] = await readQueries(context, [query]);
  const moment = { position, at: context.now };
  let lines: LineBehind[] = [];
  if (asked && 'number' in asked) lines = await documentShares(context, asked, position);
  if (asked && 'ledger' in asked) {
    const page = await candidates(context, asked, after, position);
    lines = page.flatMap((line) => sharesOf(asked, line));
    if (page.length === LINES_PER_PAGE) return { ...moment, lines, next: page.at(-1)?.number };
    if (asked.pending) lines = lines.concat(await pendingShares(context, asked));
  }
  const [figure] = (await answerFigures(context, [query], position)).figures;
  return { ...moment, lines, figure };
}
