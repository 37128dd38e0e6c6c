import type { Book } from '../../src/books/book';
import { plainDecimal, type Cents } from '../../src/money/cents';
import { DOCUMENT_FIGURES, type DocumentFigures } from '../../src/posting/documents';
import type { Ledger } from '../../src/posting/effects';
import type { Coding } from '../../src/posting/line';
import { holdersOf } from '../../src/posting/totals';
import type { Store } from '../store/store';
import type { BalanceSum, JournalSums } from './sums';

class NamedAmounts extends Map<string, Cents> {
  add(name: string, amount: Cents): void {
    this.set(name, (this.get(name) ?? 0n) + amount);
  }

  addBalance({ ledger, bucket, coding, period, debits, credits }: BalanceSum): void {
    this.add(`the debits of ${ledger} ${bucket}, coding ${coding}, month ${period}`, debits);
    this.add(`the credits of ${ledger} ${bucket}, coding ${coding}, month ${period}`, credits);
  }

  addFigures(name: string, figures: DocumentFigures): void {
    for (const figure of DOCUMENT_FIGURES) this.add(`the ${figure} of document ${name}`, figures[figure]);
  }

  addTotal(holder: string, bucket: string, amount: Cents): void {
    this.add(`the control total ${holder.replaceAll('|', ' ')} ${bucket}`, amount);
  }
}

/** A sentence for each stored balance that is not what the journal sums to. */
export async function balanceDifferences(
  store: Store,
  book: Book,
  org: string,
  sums: JournalSums,
  codings: ReadonlyMap<number, Coding>,
): Promise<string[]> {
  const computed = new NamedAmounts();
  for (const balance of sums.balances.values()) {
    computed.addBalance(balance);
    const coding = codings.get(balance.coding);
    for (const holder of coding ? holdersOf(book, balance.ledger as Ledger, coding) : [])
      computed.addTotal(holder, balance.bucket, balance.debits - balance.credits);
  }
  for (const figures of sums.documents.values()) {
    computed.addFigures(`${figures.doc} in month ${figures.period}`, figures);
    computed.addFigures(figures.doc, figures);
  }

  const stored = new NamedAmounts();
  const { db } = store;
  for (const row of await db.selectFrom('balance').selectAll().where('org', '=', org).execute())
    stored.addBalance(row);
  for (const row of await db.selectFrom('control_total').selectAll().where('org', '=', org).execute())
    stored.addTotal(row.holder, row.bucket, row.amount);
  for (const row of await db.selectFrom('document_balance').selectAll().where('org', '=', org).execute())
    stored.addFigures(`${row.doc} in month ${row.period}`, row);
  for (const row of await db
    .selectFrom('document')
    .select(['doc', ...DOCUMENT_FIGURES])
    .where('org', '=', org)
    .execute())
    stored.addFigures(row.doc, row);

  return [...new Set([...computed.keys(), ...stored.keys()])].flatMap((name) => {
    const [journal, kept] = [computed.get(name) ?? 0n, stored.get(name) ?? 0n];
    return journal === kept
      ? []
      : [`${name}: stored as ${plainDecimal(kept)}, and the journal gives ${plainDecimal(journal)}.`];
  });
}
