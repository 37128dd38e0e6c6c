// What a line does to the balances. Effects are stored with the journal, so a later change to a TC rewrites no history.
import type { Book } from '../books/book';
import type { Cents } from '../money/cents';
import type { CodingField, LineFields } from './line';
import { LIQUIDATION_PAIR, type FinancialFile, type Profile } from './profile';

/** The general ledger, a financial file, or the document named by the line's `doc` or `ref_doc`. */
export type Ledger = 'GL' | FinancialFile | 'DOC' | 'REF';

export interface Effect {
  readonly ledger: Ledger;
  /** An account, a balance type, or a document's figure. */
  readonly bucket: string;
  /** In the general ledger, 1 is a debit. */
  readonly sign: 1 | -1;
  /** A liquidation moves its own amount, under the coding of the document that it liquidates. */
  readonly basis: 'amount' | 'liquidated';
}

/** A file is posted only when the line names what that file is kept by. */
const FILE_FIELDS: Readonly<Record<FinancialFile, CodingField>> = {
  AP: 'appropriation',
  AB: 'pca',
  CC: 'fund',
  GP: 'grant',
  PJ: 'project',
};

export function isDocumentLedger(ledger: string): boolean {
  return ledger === 'DOC' || ledger === 'REF';
}

export function amountOfEffect(
  effect: Effect,
  line: { readonly amount: Cents; readonly liquidated: Cents },
): Cents {
  const amount = effect.basis === 'amount' ? line.amount : line.liquidated;
  return effect.sign === 1 ? amount : -amount;
}

/** The effects on the general ledger and the financial files. `liquidatedCoding` is the reference document's. */
export function ledgerEffects(
  book: Book,
  profile: Profile,
  fields: LineFields,
  liquidatedCoding: Readonly<Record<CodingField, string>>,
): Effect[] {
  const effects: Effect[] = [];
  for (const pair of profile.pairs) {
    const basis = pair.number === LIQUIDATION_PAIR ? 'liquidated' : 'amount';
    effects.push(
      { ledger: 'GL', bucket: pair.debit || fields.account, sign: 1, basis },
      { ledger: 'GL', bucket: pair.credit || fields.account, sign: -1, basis },
    );
  }
  for (const ledger of Object.keys(FILE_FIELDS) as FinancialFile[]) {
    for (const { sign, balanceType } of profile.files[ledger]) {
      const measure = book.balanceTypes[balanceType]?.measure;
      const releases =
        profile.liquidates && sign < 0 && (measure === 'encumbered' || measure === 'pre_encumbered');
      if ((releases ? liquidatedCoding : fields)[FILE_FIELDS[ledger]] === '') continue;
      effects.push({ ledger, bucket: balanceType, sign, basis: releases ? 'liquidated' : 'amount' });
    }
  }
  return effects;
}

const texts = new WeakMap<readonly Effect[], string>();

/** The stored form, which the journal's hash covers: `GL:9000:1:amount GL:3021:-1:amount`. */
export function effectsText(effects: readonly Effect[]): string {
  let text = texts.get(effects);
  if (text === undefined) {
    text = effects.map(({ ledger, bucket, sign, basis }) => `${ledger}:${bucket}:${sign}:${basis}`).join(' ');
    texts.set(effects, text);
  }
  return text;
}
