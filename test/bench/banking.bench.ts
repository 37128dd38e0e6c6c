import { imported, NUMBER, WRITERS } from '../server/banking/statements';
import { balances } from '../server/paying/support';
import { openBooks } from '../support/books';

/** Each item is a deposit of its own, so each makes a cash entry. The time takes in reading the file. */
export default async function (record, { quick }) {
  const count = quick ? 2000 : 50_000;
  const numbers = Array.from({ length: count }, (_, at) => String(at + 1));
  const items = numbers.map((deposit) => ['2026-12-21', 100, deposit, `B${deposit}`, 'Deposit']);
  for (const [format, title] of [
    ['bai2', 'BAI2'],
    ['camt', 'camt.053'],
  ]) {
    const books = await openBooks({ book: 'oregon' });
    await books.load({ bank_account: [{ code: '401', title: 'Receipts', number: NUMBER }] });
    await books.post(
      numbers.map((deposit) => ({
        tc: '190',
        doc: 'CR',
        pca: '20100',
        object: '0407',
        deposit,
        amount: '1',
      })),
    );
    const text = WRITERS[format](items, { opening: 0 });
    const start = performance.now();
    const { released } = await imported(books, text);
    const seconds = (performance.now() - start) / 1000;
    const allReleased = released === count && (await balances(books, '0065 0070')) === `0.00 ${count}.00`;
    record({
      work: `Import ${count.toLocaleString('en-US')} items of ${title}, and match and release as many deposits`,
      measured: `${seconds.toFixed(1)} s`,
      target: 'under 10 s',
      met: allReleased && seconds < 10,
    });
  }
}
