// The lines that cause a tie-out's difference: those that move its two sides unequally, and that nothing has put right.
import { TIE_OUT_IDS, type Causes } from '../../src/api/reconciliation';
import { periodText, type Period } from '../../src/calendar/periods';
import { cents, plainDecimal, sum, type Cents } from '../../src/money/cents';
import { filedBy, totalOf } from '../../src/reconciliation/items';
import { ledgerOnlyTcs, tieOutRules, type Movement } from '../../src/reconciliation/tie-out-rules';
import { mainPart } from '../../src/tags/codes';
import { known, readCodings, readEffectSets } from '../journal/dimensions';
import { selectLines, transactionId, type PostedLine } from '../journal/posted-lines';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { ledgerMovements, lineMovements } from './movements';
import { runTieOuts, spanAsked } from './tie-outs';

interface Cause {
  readonly line: PostedLine;
  readonly amount: Cents;
}

/** Tries each kind of line with one cent, so that the many kinds which keep both sides equal are never read. */
async function suspectLines(
  { store, org }: Context,
  through: Period,
  gapOf: (movements: Movement[]) => Cents,
) {
  const kinds = await store.db
    .selectFrom('journal_line')
    .select(['effect_set', 'coding', 'liquidated_coding'])
    .distinct()
    .where('org', '=', org)
    .where('period', '<=', through)
    .execute();
  const [codings, effectSets] = [await readCodings(store, org), await readEffectSets(store, org)];
  const suspects = kinds.filter((kind) =>
    [0n, 1n].some((amount) => {
      const movements = ledgerMovements({
        amount,
        liquidated: 1n - amount,
        period: through,
        coding: known(codings, kind.coding),
        liquidatedCoding: known(codings, kind.liquidated_coding),
        effects: known(effectSets, kind.effect_set),
      });
      return gapOf(movements) !== 0n;
    }),
  );
  const among = (column: 'effect_set' | 'coding') =>
    oneOf(store, column, [...new Set(suspects.map((kind) => kind[column]))]);
  return selectLines(store, org)
    .where('period', '<=', through)
    .where(among('effect_set'))
    .where(among('coding'));
}

/** Leaves out lines that cancel, on the surest evidence first. The total stays the same. */
function outstanding({ book }: Context, all: readonly Cause[]): Cause[] {
  let causes = [...all];
  const batchOf = ({ batchOrg, batch }: PostedLine) => `${batchOrg} ${batch}`;
  for (const keyOf of [
    (line: PostedLine) => String(line.origin?.line ?? line.number),
    (line: PostedLine) => `${batchOf(line)} ${mainPart(book, 'doc', line.fields.doc ?? '')}`,
    batchOf,
  ])
    causes = [...filedBy(causes, ({ line }) => [keyOf(line)]).values()]
      .filter((group) => totalOf(group) !== 0n)
      .flat();
  causes.sort((a, b) => a.line.number - b.line.number);

  const waiting = new Map<Cents, Cause[]>();
  let running = 0n;
  for (const cause of causes) {
    running += cause.amount;
    if (running === 0n) waiting.clear();
    else if (!waiting.get(-cause.amount)?.pop() && !waiting.get(cause.amount)?.push(cause))
      waiting.set(cause.amount, [cause]);
  }
  return [...waiting.values()].flat().sort((a, b) => a.line.number - b.line.number);
}

export async function causesOf(
  context: Context,
  id: string,
  { period, subject = '', fund = '' }: { period?: string; subject?: string; fund?: string },
): Promise<Causes> {
  const { book } = context;
  const through = spanAsked(context, period).to;
  const tables = await loadTables(context);
  const rule = tieOutRules(book, tables, through).find((one) => one.id === id);
  if (!rule)
    throw refusal('Q01', `There is no tie-out ${id}.`, { remedy: `Use one of ${TIE_OUT_IDS.join(', ')}.` });
  const row = (await runTieOuts(context, period)).tie_outs
    .find((one) => one.id === id)
    ?.rows.find((one) => one.subject === subject && one.fund === fund);
  if (!row) throw refusal('Q01', `Tie-out ${id} has no row for "${subject}" in fund "${fund}".`);

  const gapOf = (movements: Movement[]) =>
    sum(
      movements.map((movement) => {
        const share = rule.shareOf(movement);
        const here = share?.subject === subject && mainPart(book, 'fund', movement.coding.fund) === fund;
        return here ? share.ledger - share.other : 0n;
      }),
    );
  const expected = new Set(rule.againstFile ? ledgerOnlyTcs(book, tables) : []);
  const causes: Cause[] = [];
  for await (const { line, movements } of lineMovements(
    context,
    await suspectLines(context, through, gapOf),
  )) {
    const amount = gapOf(movements);
    if (amount !== 0n && !expected.has(line.fields.tc ?? '')) causes.push({ line, amount });
  }
  return {
    period: periodText(through),
    title: rule.title,
    row,
    unexplained: plainDecimal(cents(row.difference) - totalOf(causes)),
    lines: outstanding(context, causes).map(({ line, amount }) => ({
      transaction: transactionId(line.batch, line.sequence),
      period: periodText(line.period),
      posted_on: line.postedOn,
      tc: line.fields.tc ?? '',
      doc: line.fields.doc ?? line.fields.ref_doc ?? '',
      description: line.fields.description ?? '',
      difference: plainDecimal(amount),
    })),
  };
}
