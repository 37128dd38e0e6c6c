// What a line does to the document file, and the edits that guard it.
import type { DocumentFigure } from '../books/book';
import type { EditContext } from '../edits/edit';
import { cents, groupedDecimal, lesser, type Cents } from '../money/cents';
import { DOCUMENT_KINDS } from '../tables/definitions/account';
import { FIELD_FACTS } from '../tags/fields';
import { documentBalance, NO_FIGURES, type LedgerDocument } from './documents';
import { amountOfEffect, isDocumentLedger, type Effect } from './effects';
import { codingOf, type CodingField, type ReadLine } from './line';
import { accountAt } from './profile';
import type { Report } from './read-line';

export interface DocumentMoves {
  readonly effects: readonly Effect[];
  readonly liquidated: Cents;
  /** The documents as the line leaves them. */
  readonly documents: readonly LedgerDocument[];
}

type Target = 'doc' | 'ref_doc';

const NO_MOVES: DocumentMoves = { effects: [], liquidated: 0n, documents: [] };

/** A payment may be recoded within its funding. Any other line must stay where the document's balance is. */
const FUNDING: readonly CodingField[] = ['year', 'fund', 'appropriation'];
const PLACEMENT: readonly CodingField[] = [...FUNDING, 'pca', 'project', 'grant', 'subsidiary'];
const CLASSIFICATION: readonly CodingField[] = [...PLACEMENT, 'index', 'object', 'source'];

const ledgerOf = (target: Target) => (target === 'doc' ? 'DOC' : 'REF');

function documentEffects(line: ReadLine, { book, profile, books, movedField }: EditContext): Effect[] {
  return profile.documents.flatMap((posting): Effect[] => {
    const figure = book.balanceTypes[posting.balanceType]?.figure ?? 'adjustments';
    const lowersOriginal = figure === 'original' && line.amount < 0n;
    const target = lowersOriginal && !profile.liquidates && movedField ? movedField : posting.target;
    if (line.fields[target] === '') return [];
    const addsToExisting =
      figure === 'original' &&
      posting.match === '-' &&
      books.documents.get(line.fields[target]) !== undefined;
    const basis = figure === 'liquidations' && posting.position > 6 ? 'liquidated' : 'amount';
    return [
      {
        ledger: ledgerOf(target),
        bucket: lowersOriginal || addsToExisting ? 'adjustments' : figure,
        sign: posting.sign,
        basis,
      },
    ];
  });
}

function amountLiquidated(line: ReadLine, document: LedgerDocument): Cents {
  const open = documentBalance(document);
  if (line.amount >= 0n) return line.fields.modifier === 'F' ? open : lesser(line.amount, open);
  // Undoing part of an overpayment restores nothing until the payments fall below what was liquidated.
  const restorable = document.liquidations - (document.payments + line.amount);
  return restorable <= 0n ? 0n : -lesser(-line.amount, restorable);
}

function newDocument(
  { fields }: ReadLine,
  target: Target,
  { profile, surroundings: { today } }: EditContext,
): LedgerDocument {
  const position = profile.documents.find((posting) => posting.target === target)?.position ?? 1;
  return {
    ...NO_FIGURES,
    doc: fields[target],
    account: accountAt(profile, position, fields.account),
    side: position % 2 === 1 ? 1 : -1,
    coding: codingOf(fields),
    vendor: fields.vendor,
    description: fields.description,
    createdOn: today,
    docDate: fields.doc_date || today,
    dueDate: fields.due_date,
    lastPostedOn: today,
    closed: false,
    saved: false,
  };
}

function editExisting(
  line: ReadLine,
  target: Target,
  document: LedgerDocument,
  effects: readonly Effect[],
  context: EditContext,
  report: Report,
): void {
  const { profile, books } = context;
  const { fields } = line;
  const { undo, document: atYearEnd } = line.source.origin ?? {};
  if (document.closed && fields.modifier !== 'A' && !undo?.closed && !atYearEnd)
    report('F07', target, `Document ${document.doc} is closed.`);
  if (undo || atYearEnd === 'recode') return;

  const posting = profile.documents.find((candidate) => candidate.target === target) ?? profile.documents[0];
  const account = accountAt(profile, posting?.position ?? 1, fields.account);
  if (account !== document.account) {
    const kind =
      DOCUMENT_KINDS[books.tables.get('account', document.account)?.documents ?? '']?.toLowerCase() ??
      'other';
    return report(
      'F05',
      target,
      `Document ${document.doc} is in account ${document.account} (${kind}), and TC ${profile.code} works on account ${account}.`,
    );
  }
  const liquidates = effects.some((effect) => effect.basis === 'liquidated');
  const adjusts = effects.some((effect) => effect.bucket === 'adjustments');
  for (const field of liquidates ? FUNDING : adjusts ? CLASSIFICATION : PLACEMENT) {
    const held = document.coding[field];
    if (fields[field] === held || profile.indicators.get(field) === 'N') continue;
    // What was looked up from a keyed PCA is put right by changing the PCA.
    const place = line.keyed.includes(field) || !line.keyed.includes('pca') ? field : 'pca';
    return report(
      'F10',
      place,
      `${FIELD_FACTS[field].title} ${fields[field]} is not that of document ${document.doc}, which has ${held || 'none'}.`,
    );
  }
}

function afterLine(
  before: LedgerDocument,
  line: ReadLine,
  effects: readonly Effect[],
  liquidated: Cents,
  modified: boolean,
  today: string,
): LedgerDocument {
  const figures = {
    original: before.original,
    adjustments: before.adjustments,
    liquidations: before.liquidations,
    payments: before.payments,
  };
  for (const effect of effects)
    figures[effect.bucket as DocumentFigure] += amountOfEffect(effect, { amount: line.amount, liquidated });
  const modifier = modified ? line.fields.modifier : '';
  const reopens = modifier === 'A' || (modified && line.source.origin?.undo?.closed === true);
  return {
    ...before,
    ...figures,
    ...(line.source.origin?.document === 'recode' && { coding: codingOf(line.fields) }),
    lastPostedOn: today,
    closed: modifier === 'F' || modifier === 'C' || (before.closed && !reopens),
    saved: before.saved || modifier === 'S',
  };
}

export function moveDocuments(line: ReadLine, context: EditContext, report: Report): DocumentMoves {
  const { books, profile, moved, surroundings } = context;
  const undo = line.source.origin?.undo;
  if (!undo && profile.documents.length === 0) return NO_MOVES;
  const effects = undo
    ? undo.effects
        .filter((effect) => isDocumentLedger(effect.ledger))
        .map((effect) => (effect.bucket === 'original' ? { ...effect, bucket: 'adjustments' } : effect))
    : documentEffects(line, context);
  const liquidates = moved && effects.some((effect) => effect.basis === 'liquidated');
  // What a final payment gave up cannot be told from the document. Any other reversal is measured against the payments that stand.
  const liquidated = undo?.closed ? -cents(undo.liquidated) : liquidates ? amountLiquidated(line, moved) : 0n;
  const modifiedLedger = effects.some((effect) => effect.ledger === 'REF') ? 'REF' : 'DOC';

  const documents: LedgerDocument[] = [];
  for (const target of ['ref_doc', 'doc'] as const) {
    const own = effects.filter((effect) => effect.ledger === ledgerOf(target));
    if (own.length === 0) continue;
    const code = line.fields[target];
    const existing = books.documents.get(code);
    const opens = own.some((effect) => effect.bucket === 'original');
    if (opens && existing)
      report(
        'F06',
        target,
        `Document ${code} exists already, with a balance of ${groupedDecimal(documentBalance(existing))}.`,
      );
    else if (existing) editExisting(line, target, existing, own, context, report);
    else if (!opens) report('F05', target, `Document ${code} is not in the document file.`);
    if (opens === (existing !== undefined)) continue;

    const before = existing ?? newDocument(line, target, context);
    const after = afterLine(
      before,
      line,
      own,
      liquidated,
      ledgerOf(target) === modifiedLedger,
      surroundings.today,
    );
    if (documentBalance(after) < 0n) {
      report(
        'F08',
        'amount',
        `Document ${code} has a balance of ${groupedDecimal(documentBalance(before))}, and the line would take it to ${groupedDecimal(documentBalance(after))}.`,
      );
    } else if (after.payments < 0n || after.liquidations < 0n) {
      report(
        'F08',
        'amount',
        `Only ${groupedDecimal(before.payments)} has been paid or collected on document ${code}, which is less than the line undoes.`,
      );
    } else if (
      line.fields.modifier === 'F' &&
      ledgerOf(target) === modifiedLedger &&
      documentBalance(after) > 0n &&
      books.tables.get('account', after.account)?.documents?.endsWith('encumbrance')
    ) {
      report(
        'F12',
        'modifier',
        `The line would close document ${code} with ${groupedDecimal(documentBalance(after))} still encumbered.`,
      );
    }
    documents.push(after);
  }
  return { effects, liquidated, documents };
}
