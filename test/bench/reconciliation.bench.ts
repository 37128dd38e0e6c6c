import { reconcile } from '../../server/reconciliation/reconcile';
import { addDays } from '../../src/calendar/dates';
import { plainDecimal } from '../../src/money/cents';
import { matchItems } from '../../src/reconciliation/match';
import { openBooks } from '../support/books';

/** From the database to the proof. Then the matcher alone, on items that are all alike, which is its hardest case. */
export default async function (record, { quick }) {
  const count = quick ? 5000 : 50_000;
  const size = count.toLocaleString('en-US');
  const receipts = Array.from({ length: count }, (_, place) => ({
    tc: '101',
    fund: '0001',
    source: '125600',
    invoice: `R${place}`,
    doc_date: addDays('2026-12-01', place % 20),
    amount: plainDecimal(BigInt(1000 + place * 3)),
  }));
  const books = await openBooks();
  await books.post(receipts);
  // Of each ten, six match by reference and two by amount, one differs, and one is a stranger.
  const items = receipts.map(({ invoice, doc_date }, place) => ({
    id: String(place),
    date: addDays(doc_date, place % 3),
    reference: place % 10 < 7 ? invoice : '',
    description: '',
    amount: plainDecimal(BigInt(1000 + place * 3 + ([6, 9].includes(place % 10) ? 1 : 0))),
  }));
  const timed = async (work) => {
    const start = performance.now();
    return [await work(), (performance.now() - start) / 1000];
  };
  const [result, seconds] = await timed(() =>
    books.read((context) => reconcile(context, { account: '1110', items })),
  );
  record({
    work: `Reconcile ${size} ledger lines against ${size}`,
    measured: `${seconds.toFixed(1)} s`,
    target: 'under 5 s',
    met: seconds < 5 && result.proof.unexplained === '0.00' && result.matched.length === count * 0.8,
  });

  const alike = items.map(({ id, date }) => ({ id, date, references: [], amount: 2500n }));
  const [matching, worst] = await timed(() => matchItems({ ours: alike, theirs: alike }, { days: 5 }));
  record({
    work: `Match ${size} against ${size}, all of one amount`,
    measured: `${worst.toFixed(1)} s`,
    target: 'under 5 s',
    met: worst < 5 && matching.undecided.theirs.length === count,
  });
}
