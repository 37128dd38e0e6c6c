// The lines that moved a document, and the document as it stood at an earlier journal position.
import { sql } from 'kysely';
import type { DocumentFigure } from '../../src/books/book';
import type { Cents } from '../../src/money/cents';
import { DocumentFile, NO_FIGURES, type LedgerDocument } from '../../src/posting/documents';
import { amountOfEffect, isDocumentLedger } from '../../src/posting/effects';
import { documentOf, selectDocuments } from '../journal/document-store';
import { postedLinesOf, selectLines, type PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf } from '../store/store';

/** Every posted line that has one of these whole codes as its document or its reference, in journal order. */
export async function linesNaming({ store, org }: Context, codes: readonly string[]): Promise<PostedLine[]> {
  const rows = new Map<number, Parameters<typeof postedLinesOf>[2][number]>();
  for (const column of ['doc', 'ref_doc'] as const) {
    // The literal lets both databases use their partial index.
    const found = await selectLines(store, org)
      .where(column, '<>', sql.lit(''))
      .where(oneOf(store, column, codes))
      .execute();
    for (const row of found) rows.set(row.number, row);
  }
  return postedLinesOf(
    store,
    org,
    [...rows.values()].sort((a, b) => a.number - b.number),
  );
}

export interface DocumentMove {
  readonly doc: string;
  readonly figure: DocumentFigure;
  readonly amount: Cents;
}

export function movesOf(line: PostedLine): DocumentMove[] {
  return line.effects
    .filter(({ ledger }) => isDocumentLedger(ledger))
    .map((effect) => ({
      doc: line.fields[effect.ledger === 'DOC' ? 'doc' : 'ref_doc'] ?? '',
      figure: effect.bucket as DocumentFigure,
      amount: amountOfEffect(effect, line),
    }));
}

/** What a move adds to one of a document's figures, or to its open balance. */
export function shareOf({ figure, amount }: DocumentMove, column: string): Cents {
  if (column !== 'balance') return figure === column ? amount : 0n;
  return figure === 'payments' ? 0n : figure === 'liquidations' ? -amount : amount;
}

function replay(documents: readonly LedgerDocument[], lines: readonly PostedLine[]): LedgerDocument[] {
  const latest = new Map(documents.map((document) => [document.doc, document]));
  const replayed = new Map<string, LedgerDocument>();
  for (const line of lines) {
    const modified = line.fields[line.effects.some(({ ledger }) => ledger === 'REF') ? 'ref_doc' : 'doc'];
    for (const { doc, figure, amount } of movesOf(line)) {
      const now = latest.get(doc);
      if (!now) continue;
      const before = replayed.get(doc) ?? { ...now, ...NO_FIGURES, closed: false };
      // A closed document takes no line but one that reopens it, so its last modifier tells its state.
      const closed = doc === modified ? ['F', 'C'].includes(line.fields.modifier ?? '') : before.closed;
      replayed.set(doc, {
        ...before,
        [figure]: before[figure] + amount,
        closed,
        lastPostedOn: line.postedOn,
      });
    }
  }
  return [...replayed.values()];
}

/** Every suffix of these document numbers, as it stood at a journal position. */
export async function documentsAt(
  context: Context,
  numbers: readonly string[],
  position: number,
): Promise<DocumentFile> {
  const { store, org } = context;
  if (numbers.length === 0) return new DocumentFile();
  const rows = await selectDocuments(store, org)
    .where(oneOf(store, 'document.number', [...new Set(numbers)]))
    .execute();
  const unchanged = rows.filter((row) => row.position <= position).map(documentOf);
  const changed = rows.filter((row) => row.position > position).map(documentOf);
  if (changed.length === 0) return new DocumentFile(unchanged);
  const lines = await linesNaming(
    context,
    changed.map(({ doc }) => doc),
  );
  return new DocumentFile([
    ...unchanged,
    ...replay(
      changed,
      lines.filter(({ number }) => number <= position),
    ),
  ]);
}
