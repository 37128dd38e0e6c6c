// Runs the tie-outs. It only reads, so a checklist can call it inside any transaction.
import type { TieOut, TieOuts } from '../../src/api/reconciliation';
import {
  PERIOD_FORMS,
  periodOn,
  periodText,
  readPeriodSpan,
  type PeriodSpan,
} from '../../src/calendar/periods';
import { plainDecimal, type Cents } from '../../src/money/cents';
import {
  ledgerOnlyTcs,
  tieOutRules,
  type Movement,
  type TieOutRule,
} from '../../src/reconciliation/tie-out-rules';
import { mainPart } from '../../src/tags/codes';
import { positionOf } from '../figures/load-balances';
import { selectLines } from '../journal/posted-lines';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { keptMovements, lineMovements } from './movements';

export function spanAsked({ book, today }: Context, period = ''): PeriodSpan {
  const span = readPeriodSpan(period, periodOn(book.calendar, today));
  if (!span) throw refusal('Q02', `"${period}" is not a period.`, { remedy: `Use ${PERIOD_FORMS}.` });
  return span;
}

function tieOutOf(
  { book }: Context,
  rule: TieOutRule,
  kept: readonly Movement[],
  ledgerOnly: readonly Movement[],
): TieOut {
  const sums = new Map<
    string,
    { subject: string; fund: string; ledger: Cents; other: Cents; expected: Cents }
  >();
  for (const movements of rule.againstFile ? [kept, ledgerOnly] : [kept]) {
    for (const movement of movements) {
      const share = rule.shareOf(movement);
      if (!share) continue;
      const fund = mainPart(book, 'fund', movement.coding.fund);
      const key = `${fund} ${share.subject}`;
      const sum = sums.get(key) ?? { subject: share.subject, fund, ledger: 0n, other: 0n, expected: 0n };
      sums.set(key, sum);
      if (movements === ledgerOnly) {
        sum.expected += share.ledger - share.other;
      } else {
        sum.ledger += share.ledger;
        sum.other += share.other;
      }
    }
  }
  const rows = [...sums]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, { subject, fund, ledger, other, expected }]) => ({
      subject,
      title: rule.titleOf(subject),
      fund,
      ledger: plainDecimal(ledger),
      other: plainDecimal(other),
      expected: plainDecimal(expected),
      difference: plainDecimal(ledger - other - expected),
    }));
  return {
    id: rule.id,
    title: rule.title,
    ledger_title: rule.ledgerTitle,
    other_title: rule.otherTitle,
    ties: rows.every(({ difference }) => difference === '0.00'),
    rows,
  };
}

/** As things stood at the end of the period, which is written as in a formula, and at a journal position. */
export async function runTieOuts(context: Context, period?: string, at?: number): Promise<TieOuts> {
  const { store, org, book } = context;
  const through = spanAsked(context, period).to;
  const tables = await loadTables(context);
  const kept = await keptMovements(context, through);
  const { position } = await positionOf(context, at);
  const inPeriod = selectLines(store, org).where('period', '<=', through);
  for await (const { movements } of lineMovements(context, inPeriod.where('number', '>', position)))
    kept.push(...movements.map((movement) => ({ ...movement, amount: -movement.amount })));
  const ledgerOnly: Movement[] = [];
  const lines = inPeriod
    .where('number', '<=', position)
    .where(oneOf(store, 'tc', ledgerOnlyTcs(book, tables)));
  for await (const { movements } of lineMovements(context, lines)) ledgerOnly.push(...movements);
  const tieOuts = tieOutRules(book, tables, through).map((rule) => tieOutOf(context, rule, kept, ledgerOnly));
  return {
    period: periodText(through),
    position,
    ties: tieOuts.every(({ ties }) => ties),
    tie_outs: tieOuts,
  };
}
