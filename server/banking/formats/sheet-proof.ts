// A sheet's control totals are whatever it has of running balances, opening and closing balances, and totals rows.
import type { IsoDate } from '../../../src/calendar/dates';
import type { Finding } from '../../../src/edits/finding';
import { absolute, groupedDecimal, type Cents } from '../../../src/money/cents';
import { atLine, balanceProblem, netOf, type BankItem, type Statement } from './statement';

export interface SheetItem extends BankItem {
  readonly number: string;
  readonly currency: string;
  readonly balance: Cents | undefined;
}

export interface StatedBalance {
  readonly line: number;
  readonly opens: boolean;
  readonly amount: Cents;
  readonly date: IsoDate | undefined;
}

/** Follows the running balance. A row may lack one, as where only each day's last has it. */
function follow(items: readonly SheetItem[]): { opening?: Cents; fault?: Finding } {
  let opening: Cents | undefined;
  let net = 0n;
  for (const { line, amount, balance } of items) {
    net += amount;
    if (balance === undefined) continue;
    opening ??= balance - net;
    if (opening + net === balance) continue;
    const message = `the balance is ${groupedDecimal(balance)}, but the items before it come to ${groupedDecimal(opening + net)}.`;
    return { fault: atLine('K02', line, message) };
  }
  return { opening };
}

export function provedStatement(
  items: readonly SheetItem[],
  stated: readonly StatedBalance[],
  line: number,
  findings: Finding[],
): Statement {
  const newestFirst = (items[0]?.date ?? '') > (items.at(-1)?.date ?? '');
  const usual = follow(newestFirst ? items.toReversed() : items);
  const other = usual.fault && follow(newestFirst ? items : items.toReversed());
  const running = other && !other.fault ? other : usual;
  if (running.fault) findings.push(running.fault);

  const inOrder = newestFirst ? stated.toReversed() : stated;
  const [first, last] = [inOrder.find(({ opens }) => opens), inOrder.findLast(({ opens }) => !opens)];
  const opening = first?.amount ?? running.opening;
  const start = running.opening ?? opening;
  const statement = {
    line,
    number: items[0]?.number ?? '',
    currency: items[0]?.currency ?? 'USD',
    from: first?.date,
    to: last?.date,
    opening,
    closing: last?.amount ?? (start === undefined ? undefined : start + netOf(items)),
    items,
  };
  const problem = running.fault ? undefined : balanceProblem(statement);
  if (problem) findings.push(atLine('K02', (last ?? first)?.line ?? line, problem));
  return statement;
}

/** A totals row may give the credits, the debits or the net, of all the rows above it or of those since the last such row. */
export function totalsFindings(
  totals: readonly { readonly line: number; readonly amounts: readonly Cents[] }[],
  items: readonly BankItem[],
): Finding[] {
  const all = { credits: 0n, debits: 0n };
  let [place, lately] = [0, all];
  return totals.flatMap(({ line, amounts }) => {
    for (let item = items[place], start = place; item && item.line < line; item = items[++place]) {
      if (place === start) lately = { credits: 0n, debits: 0n };
      for (const sums of [all, lately])
        sums[item.amount > 0n ? 'credits' : 'debits'] += absolute(item.amount);
    }
    const sums = [all, lately].flatMap(({ credits, debits }) => [
      credits,
      debits,
      absolute(credits - debits),
      credits + debits,
    ]);
    const odd = amounts.find((amount) => !sums.includes(absolute(amount)));
    if (odd === undefined || place === 0) return [];
    const [credits, debits] = [all.credits, all.debits].map(groupedDecimal);
    return [
      atLine(
        'K02',
        line,
        `the total is ${groupedDecimal(odd)}, but the credits above it are ${credits} and the debits ${debits}.`,
      ),
    ];
  });
}
