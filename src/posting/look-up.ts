// Fills a line's blank fields: from its reference document, then its index, PCA, appropriation and vendor.
import { lookUpDepositAccount } from '../banking/bank-accounts';
import type { Book } from '../books/book';
import type { TableRecord } from '../tables/definition';
import { codeParts, mainPart } from '../tags/codes';
import type { Field } from '../tags/fields';
import type { LedgerDocument } from './documents';
import { CODING_FIELDS, type ReadLine } from './line';
import { isRequired, type Profile } from './profile';
import type { Report } from './read-line';
import type { OrganizationBooks } from './surroundings';

export interface LookedUp {
  /** The existing document that the line moves, from which its blank coding came. */
  readonly moved: LedgerDocument | undefined;
  /** The field that names, or should name, that document. */
  readonly movedField: 'doc' | 'ref_doc' | undefined;
}

const FROM_DOCUMENT = CODING_FIELDS.filter((field) => field !== 'year' && field !== 'budget_sequence');
const FROM_INDEX: readonly Field[] = ['pca', 'project', 'grant', 'location'];
const FROM_PCA: readonly Field[] = ['appropriation', 'fund', 'fund_source', 'method', 'project', 'grant'];
const PAYMENT_FIELDS: readonly Field[] = ['payment_distribution', 'disbursement_method', 'reportable'];

function completeSuffix(
  book: Book,
  line: ReadLine,
  books: OrganizationBooks,
  matters: boolean,
  report: Report,
): void {
  const { main, suffix } = codeParts(book, 'ref_doc', line.fields.ref_doc);
  if (main === '' || suffix !== '') return;
  const first = `${main}-${book.fields.doc.firstSuffix}`;
  const existing = matters ? books.documents.codesOf(main) : [];
  if (existing.some((code) => code !== first)) {
    report('E40', 'ref_doc', `Document ${main} needs its suffix: it has ${existing.join(', ')}.`);
  }
  line.fields.ref_doc = first;
}

function movedFieldOf(
  line: ReadLine,
  profile: Profile,
  books: OrganizationBooks,
): 'doc' | 'ref_doc' | undefined {
  const undo = line.source.origin?.undo;
  if (undo) {
    if (undo.effects.some((effect) => effect.ledger === 'REF')) return 'ref_doc';
    return undo.effects.some((effect) => effect.ledger === 'DOC') ? 'doc' : undefined;
  }
  const matching = profile.documents.find((posting) => posting.match === 'M');
  if (matching) return matching.target;
  if (profile.documents.length === 0) return undefined;
  if (line.amount >= 0n)
    return profile.documents[0]?.match === '-' && books.documents.get(line.fields.doc) ? 'doc' : undefined;
  // A reversed establishing line lowers a document, named either as its own or as its reference.
  if (line.fields.ref_doc !== '' && !books.documents.get(line.fields.doc)) return 'ref_doc';
  return line.fields.doc === '' ? undefined : 'doc';
}

export function lookUp(
  book: Book,
  line: ReadLine,
  profile: Profile,
  books: OrganizationBooks,
  report: Report,
): LookedUp {
  const { fields } = line;
  const { tables } = books;
  const fill = (wanted: readonly Field[], from: TableRecord | undefined) => {
    if (!from) return;
    for (const field of wanted) {
      const value = from[field];
      if (
        value &&
        fields[field] === '' &&
        profile.indicators.get(field) !== 'N' &&
        !line.unreadable.includes(field)
      )
        fields[field] = value;
    }
  };

  const movedField = movedFieldOf(line, profile, books);
  completeSuffix(book, line, books, movedField === 'ref_doc', report);
  const moved = movedField && books.documents.get(fields[movedField]);
  if (line.source.origin) return { moved, movedField };

  // A payment keyed to another PCA takes that PCA's coding, and not the order's.
  const recoded = moved !== undefined && fields.pca !== '' && fields.pca !== moved.coding.pca;
  if (!moved)
    fill(FROM_INDEX, fields.index === '' ? undefined : tables.get('index', fields.year, fields.index));
  if (fields.pca !== '' && (!moved || recoded)) {
    const pca = tables.get('pca', fields.year, fields.pca);
    if (fields.appropriation !== '' && fields.appropriation !== pca?.appropriation) {
      fill(['fund'], tables.get('appropriation', fields.year, fields.appropriation));
    }
    fill(FROM_PCA, pca);
  }
  if (moved) {
    fill(FROM_DOCUMENT, moved.coding);
    fill(['vendor'], { vendor: moved.vendor });
  }
  if (fields.fund === '' && fields.appropriation !== '')
    fill(['fund'], tables.get('appropriation', fields.year, fields.appropriation));

  lookUpDepositAccount(book, tables, profile, fields);
  for (const field of PAYMENT_FIELDS) {
    if (fields[field] !== '' || !isRequired(profile, field)) continue;
    fields[field] =
      tables.get('vendor', fields.vendor)?.[field] ??
      tables.get('object', mainPart(book, 'object', fields.object))?.[field] ??
      book.lineDefaults[field] ??
      '';
  }
  return { moved, movedField };
}
