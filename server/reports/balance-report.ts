// A report that sums the ledger or a financial file. It reads the same balances that formulas do.
import { passes } from '../../src/balances/balances';
import { fiscalYearOf, periodOf, type Period } from '../../src/calendar/periods';
import { sum, type Cents } from '../../src/money/cents';
import { amountOfEffect } from '../../src/posting/effects';
import { codingKey, type Coding } from '../../src/posting/line';
import { loadBalances } from '../figures/load-balances';
import { readCodings } from '../journal/dimensions';
import type { PostedLine } from '../journal/posted-lines';
import { oneOf } from '../store/store';
import { withClosingOption, type Asked, type ReportDefinition } from './definition';
import type { Coded } from './dimensions';
import { linesAsked, linesBehind } from './journal-lines';
import { drilledFigure, Summary, type Layout } from './summary';

/** What one coding did to one account or balance type in one month. */
export interface Movement extends Coded {
  readonly ledger: string;
  readonly period: Period;
  readonly debits: Cents;
  readonly credits: Cents;
}

export interface BalanceLayout extends Layout<Movement> {
  readonly ledgers: readonly string[];
}

export const net = ({ debits, credits }: Movement) => debits - credits;
export const yearStart = ({ span }: Asked) => periodOf(fiscalYearOf(span.to), 1);

const codingFilters = ({ filters }: Asked) => [...filters].filter(([field]) => field !== 'account');
const takesAccount = ({ filters }: Asked, account: string) =>
  filters.get('account')?.matches(account) !== false;

export async function eachMovement(
  asked: Asked,
  ledgers: readonly string[],
  visit: (movement: Movement) => void,
): Promise<void> {
  const { balances } = await loadBalances(asked.context, asked.position);
  const counted = { from: 0, to: asked.span.to, weight: 1 };
  const bucket = (account: string) => (takesAccount(asked, account) ? counted : undefined);
  for (const ledger of ledgers)
    balances.visit({ ledger, bucket, filters: codingFilters(asked) }, (row) => {
      const { period, debits, credits } = row;
      visit({ ledger, account: row.bucket, coding: row.dimensions, period, debits, credits });
    });
}

/** A line's movements that the selections take. */
export function movementsOf(asked: Asked, ledgers: readonly string[], line: PostedLine): Movement[] {
  const filters = codingFilters(asked);
  return line.effects.flatMap((effect) => {
    const { ledger, bucket: account } = effect;
    const coding = effect.basis === 'amount' ? line.coding : line.liquidatedCoding;
    const amount =
      ledgers.includes(ledger) && takesAccount(asked, account) ? amountOfEffect(effect, line) : 0n;
    if (amount === 0n || !passes({ ...line.fields, ...coding }, filters)) return [];
    const [debits, credits] = amount > 0n ? [amount, 0n] : [0n, -amount];
    return [{ ledger, account, coding, period: line.period, debits, credits }];
  });
}

export function balanceReport(
  declared: Omit<ReportDefinition, 'run' | 'behind'>,
  layoutOf: (asked: Asked) => BalanceLayout | Promise<BalanceLayout>,
): ReportDefinition {
  return {
    period: 'CM',
    ...declared,
    options: withClosingOption(declared.options),
    async run(asked) {
      const layout = await layoutOf(asked);
      const summary = new Summary(asked, layout);
      await eachMovement(asked, layout.ledgers, (movement) => summary.add(movement));
      return summary.body();
    },
    async behind(asked, drill) {
      const { store, org } = asked.context;
      const layout = await layoutOf(asked);
      const { note, amountOf } = drilledFigure(asked, layout, drill);
      const [keys, periods] = [new Set<string>(), new Set<Period>()];
      await eachMovement(asked, layout.ledgers, (movement) => {
        // Each side alone, since lines that cancel each other still belong in the list.
        if (amountOf({ ...movement, credits: 0n }) === 0n && amountOf({ ...movement, debits: 0n }) === 0n)
          return;
        keys.add(codingKey(movement.coding as Coding));
        periods.add(movement.period);
      });
      const ids = [...(await readCodings(store, org))].flatMap(([id, coding]) =>
        keys.has(codingKey(coding)) ? id : [],
      );
      const query = linesAsked(asked)
        .where(oneOf(store, 'period', [...periods]))
        .where((where) => where.or([oneOf(store, 'coding', ids), oneOf(store, 'liquidated_coding', ids)]));
      return linesBehind(asked, query, note, (line) =>
        sum(movementsOf(asked, layout.ledgers, line).map(amountOf)),
      );
    },
  };
}
