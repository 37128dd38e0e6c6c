import { withDepositHeld } from '../banking/bank-accounts';
import type { Book } from '../books/book';
import type { EditContext } from '../edits/edit';
import type { EditedLine } from './edit-line';
import { isDocumentLedger, ledgerEffects, type Effect } from './effects';
import { codingKey, codingOf, type Coding, type LineFields } from './line';
import type { DocumentMoves } from './move-documents';
import type { KeyedCoding, PlannedLine } from './planned-line';
import { profileOf, type Profile } from './profile';

/** A generated line keeps its parent's document number, under the type that the TC names. */
export function generatedDocument(profile: Profile, doc: string): string {
  const type = profile.record.generate_document_type;
  return type && doc ? type + doc.slice(type.length) : doc;
}

/** Turns edited lines into planned ones. Lines that are alike share one coding and one list of effects. */
export class LinePlanner {
  private readonly codings = new Map<string, KeyedCoding>();
  private readonly effectLists = new Map<string, readonly Effect[]>();

  constructor(private readonly book: Book) {}

  private shared(coding: Coding): KeyedCoding {
    const key = codingKey(coding);
    let known = this.codings.get(key);
    if (!known) this.codings.set(key, (known = { key, coding: codingOf(coding) }));
    return known;
  }

  private effects(
    profile: Profile,
    fields: LineFields,
    liquidated: Coding,
    onDocuments: readonly Effect[],
  ): readonly Effect[] {
    const files = (coding: Coding) =>
      (coding.appropriation ? 1 : 0) +
      (coding.pca ? 2 : 0) +
      (coding.grant ? 4 : 0) +
      (coding.project ? 8 : 0);
    let key = `${profile.code} ${fields.account} ${files(fields)} ${files(liquidated)}`;
    for (const effect of onDocuments) key += effect.ledger + effect.bucket;
    let effects = this.effectLists.get(key);
    if (!effects)
      this.effectLists.set(
        key,
        (effects = [...ledgerEffects(this.book, profile, fields, liquidated), ...onDocuments]),
      );
    return effects;
  }

  plan(
    { source, org, fields, amount }: EditedLine,
    { profile, moved, books }: EditContext,
    moves: DocumentMoves,
  ): PlannedLine {
    const coding = this.shared(fields);
    const undo = source.origin?.undo;
    const liquidates = undo
      ? undo.effects.some((effect) => effect.basis === 'liquidated')
      : profile.liquidates;
    const liquidatedCoding = liquidates && moved ? this.shared(moved.coding) : coding;
    const effects = undo
      ? [...undo.effects.filter((effect) => !isDocumentLedger(effect.ledger)), ...moves.effects]
      : withDepositHeld(
          this.book,
          books.tables,
          profile,
          fields,
          this.effects(profile, fields, liquidatedCoding.coding, moves.effects),
        );
    return {
      source,
      org,
      fields,
      profile,
      amount,
      liquidated: moves.liquidated,
      coding,
      liquidatedCoding,
      effects,
    };
  }

  /**
   * The line that a TC's `generate_tc` adds. It moves the ledger and the financial files, never a
   * document. A reversal has none: it names the posted generated line itself.
   */
  generatedBy({ source, org, fields, amount }: EditedLine, { profile, books }: EditContext): PlannedLine[] {
    const code = source.origin?.undo ? undefined : profile.record.generate_tc;
    const generated = code === undefined ? undefined : profileOf(this.book, books.tables, code);
    if (!generated || generated.liquidates || (generated.hasOpenAccount && fields.account === '')) return [];
    const own = {
      ...fields,
      tc: generated.code,
      doc: generatedDocument(profile, fields.doc),
      modifier: '',
      invoice: '',
    };
    const coding = this.shared(own);
    const effects = this.effects(generated, own, coding.coding, []);
    return [
      {
        source: { ...source, origin: undefined },
        org,
        fields: own,
        profile: generated,
        amount,
        liquidated: 0n,
        coding,
        liquidatedCoding: coding,
        effects,
      },
    ];
  }
}
