// What a plan will do, summed for the person who is about to submit or release it.
import type { Book } from '../books/book';
import { plainDecimal } from '../money/cents';
import { mainPart } from '../tags/codes';
import { amountOfEffect } from './effects';
import type { OrganizationPlan, Plan } from './plan';
import { AVAILABLE, weightIn } from './totals';

export interface Preview {
  readonly entries: {
    org: string;
    fund: string;
    account: string;
    title: string;
    debit: string;
    credit: string;
  }[];
  readonly budgets: {
    org: string;
    year: string;
    appropriation: string;
    title: string;
    before: string;
    change: string;
    after: string;
  }[];
}

function entriesOf(book: Book, { books, lines }: OrganizationPlan): Preview['entries'] {
  const sums = new Map<string, { fund: string; account: string; debit: bigint; credit: bigint }>();
  for (const line of lines) {
    const fund = mainPart(book, 'fund', line.fields.fund);
    for (const effect of line.effects) {
      const amount = effect.ledger === 'GL' ? amountOfEffect(effect, line) : 0n;
      if (amount === 0n) continue;
      const key = `${fund} ${effect.bucket}`;
      const entry = sums.get(key) ?? { fund, account: effect.bucket, debit: 0n, credit: 0n };
      sums.set(key, entry);
      if (amount > 0n) entry.debit += amount;
      else entry.credit -= amount;
    }
  }
  return [...sums]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, { fund, account, debit, credit }]) => ({
      org: books.code,
      fund,
      account,
      title: books.tables.get('account', account)?.title ?? '',
      debit: plainDecimal(debit),
      credit: plainDecimal(credit),
    }));
}

function budgetsOf(book: Book, { books, changes }: OrganizationPlan): Preview['budgets'] {
  const available = (type: string) => weightIn(book, AVAILABLE, type);
  return [...changes.byHolder.keys()]
    .filter((holder) => holder.startsWith('AP|'))
    .sort()
    .map((holder) => {
      const [, year = '', appropriation = ''] = holder.split('|');
      const [before, change] = [
        books.totals?.weighed(holder, available) ?? 0n,
        changes.weighed(holder, available),
      ];
      const title = books.tables.get('appropriation', year, appropriation)?.title ?? '';
      return {
        org: books.code,
        year,
        appropriation,
        title,
        before: plainDecimal(before),
        change: plainDecimal(change),
        after: plainDecimal(before + change),
      };
    });
}

export function previewOf(book: Book, plan: Plan): Preview {
  return {
    entries: plan.organizations.flatMap((organization) => entriesOf(book, organization)),
    budgets: plan.organizations.flatMap((organization) => budgetsOf(book, organization)),
  };
}
