// Sums journal lines into monthly balances. Posting adds these to the stored ones, and `verify` compares them.
import type { DocumentFigure } from '../../src/books/book';
import type { Cents } from '../../src/money/cents';
import { NO_FIGURES } from '../../src/posting/documents';
import { amountOfEffect, isDocumentLedger, type Effect } from '../../src/posting/effects';
import type { JournalLineRow } from '../store/migrations/002-journal';

export interface BalanceSum {
  readonly ledger: string;
  readonly bucket: string;
  readonly coding: number;
  readonly period: number;
  debits: Cents;
  credits: Cents;
}

export type DocumentSum = Record<DocumentFigure, Cents> & { readonly doc: string; readonly period: number };

type Summed = Pick<
  JournalLineRow,
  'period' | 'amount' | 'liquidated' | 'coding' | 'liquidated_coding' | 'doc' | 'ref_doc'
>;

const balanceKey = (ledger: string, bucket: string, coding: number, period: number) =>
  `${ledger} ${bucket} ${coding} ${period}`;

export class JournalSums {
  readonly balances = new Map<string, BalanceSum>();
  readonly documents = new Map<string, DocumentSum>();
  /** A way to `balances` that builds no string for an effect and coding already seen. */
  private readonly seen = new Map<Effect, Map<number, BalanceSum>>();

  private balanceOf(effect: Effect, coding: number, period: number): BalanceSum {
    let ofEffect = this.seen.get(effect);
    if (!ofEffect) this.seen.set(effect, (ofEffect = new Map<number, BalanceSum>()));
    let balance = ofEffect.get(coding);
    if (balance?.period === period) return balance;
    const key = balanceKey(effect.ledger, effect.bucket, coding, period);
    balance = this.balances.get(key) ?? {
      ledger: effect.ledger,
      bucket: effect.bucket,
      coding,
      period,
      debits: 0n,
      credits: 0n,
    };
    this.balances.set(key, balance);
    ofEffect.set(coding, balance);
    return balance;
  }

  add(line: Summed, effects: readonly Effect[]): void {
    for (const effect of effects) {
      const amount = amountOfEffect(effect, line);
      if (isDocumentLedger(effect.ledger)) {
        const doc = effect.ledger === 'DOC' ? line.doc : line.ref_doc;
        const key = `${doc} ${line.period}`;
        const figures = this.documents.get(key) ?? { ...NO_FIGURES, doc, period: line.period };
        this.documents.set(key, figures);
        figures[effect.bucket as DocumentFigure] += amount;
      } else if (amount !== 0n) {
        const balance = this.balanceOf(
          effect,
          effect.basis === 'amount' ? line.coding : line.liquidated_coding,
          line.period,
        );
        if (amount > 0n) balance.debits += amount;
        else balance.credits -= amount;
      }
    }
  }
}
