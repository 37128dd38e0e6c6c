// The journal in the plain-text format that ledger and hledger read.
import type { Book } from '../../src/books/book';
import { firstDayOf, lastDayOf, periodText } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import { amountOfEffect } from '../../src/posting/effects';
import { mainPart } from '../../src/tags/codes';
import type { Store } from '../store/store';
import { pagesOf, postedLinesOf, selectLines, transactionId, type PostedLine } from './posted-lines';

/** A line is dated inside the fiscal month that it posted to, so that balances by date agree with balances by period. */
function dateOf(book: Book, { postedOn, period }: PostedLine): string {
  const [first, last] = [firstDayOf(book.calendar, period), lastDayOf(book.calendar, period)];
  return postedOn < first ? first : postedOn > last ? last : postedOn;
}

function transaction(book: Book, line: PostedLine): string {
  const entries = line.effects.flatMap((effect) => {
    const amount = effect.ledger === 'GL' ? amountOfEffect(effect, line) : 0n;
    const { fund } = effect.basis === 'amount' ? line.coding : line.liquidatedCoding;
    return amount === 0n
      ? []
      : [`    ${line.org}:${mainPart(book, 'fund', fund)}:${effect.bucket}  ${plainDecimal(amount)}\n`];
  });
  if (entries.length === 0) return '';
  const description = (line.fields.description ?? '').replace(/[\s;|]+/g, ' ');
  const title = `${transactionId(line.batch, line.sequence)} TC ${line.fields.tc} ${description}`.trim();
  return `${dateOf(book, line)} ${title}\n    ; period: ${periodText(line.period)}\n${entries.join('')}\n`;
}

export async function* exportLedger(store: Store, book: Book, org: string): AsyncGenerator<string> {
  const accounts = await store.db
    .selectFrom('balance')
    .innerJoin('coding', (join) =>
      join.onRef('coding.org', '=', 'balance.org').onRef('coding.id', '=', 'balance.coding'),
    )
    .select(['coding.fund', 'balance.bucket'])
    .distinct()
    .where('balance.org', '=', org)
    .where('balance.ledger', '=', 'GL')
    .execute();
  const declared = new Set(
    accounts.map(({ fund, bucket }) => `account ${org}:${mainPart(book, 'fund', fund)}:${bucket}\n`),
  );
  // hledger's strict mode wants even the empty commodity declared.
  yield `commodity 1000.00\n${[...declared].sort().join('')}\n`;
  for await (const rows of pagesOf(selectLines(store, org))) {
    yield (await postedLinesOf(store, org, rows)).map((line) => transaction(book, line)).join('');
  }
}
