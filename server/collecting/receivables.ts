// A receivable as its customer sees it: every suffix of a document number, with the interest and fees charged on them.
import { sql, type SqlBool } from 'kysely';
import { daysBetween, type IsoDate } from '../../src/calendar/dates';
import type { ReceivableKind } from '../../src/collecting/rules';
import { dueDateOf } from '../../src/collecting/terms';
import { sum, type Cents } from '../../src/money/cents';
import { documentBalance, type LedgerDocument } from '../../src/posting/documents';
import { amountOfEffect, isDocumentLedger } from '../../src/posting/effects';
import { profileOf } from '../../src/posting/profile';
import type { Tables } from '../../src/tables/tables';
import { codeParts, mainPart, writtenCode } from '../../src/tags/codes';
import { groupedBy } from '../cycle/follow-ups';
import { linesNaming } from '../figures/document-moves';
import { documentOf, selectDocuments } from '../journal/document-store';
import type { PostedLine } from '../journal/posted-lines';
import { payeeOf } from '../paying/register';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';

export interface Move {
  readonly line: PostedLine;
  readonly what: 'opened' | 'adjusted' | 'collected' | 'written off' | 'reclassified';
  /** The line's document date, or else the day that it posted. */
  readonly date: IsoDate;
  /** What it adds to the balance. */
  readonly amount: Cents;
}

export interface Part extends LedgerDocument {
  readonly balance: Cents;
  readonly due: IsoDate;
  /** In the journal's order, so the first opened it. */
  readonly moves: readonly Move[];
  readonly charge?: { readonly kind: 'interest' | 'fee'; readonly on: string };
}

export interface Receivable {
  readonly number: string;
  readonly first: Part;
  readonly principal: readonly Part[];
  readonly charges: readonly Part[];
  readonly vendor: string;
  readonly customer: string;
  readonly address: string;
  /** Of its earliest part that is still owed. */
  readonly due: IsoDate;
  readonly daysLate: number;
  /** Blank unless it is with collections now. */
  readonly transferredOn: string;
  readonly everTransferred: boolean;
}

export const balanceOf = (parts: readonly Part[]) => sum(parts.map(({ balance }) => balance));
export const isReclassified = ({ moves }: Part) => moves[0]?.what === 'reclassified';
/** What it was first billed for. */
export const billedOn = ({ principal }: Receivable) =>
  sum(principal.map((part) => (isReclassified(part) ? 0n : part.original)));
export const partsOf = ({ principal, charges }: Receivable) => [...principal, ...charges];
export const owedOn = (receivable: Receivable) => balanceOf(partsOf(receivable));

export const HAS_BALANCE = sql<SqlBool>`original + adjustments <> liquidations`;

const accountsHolding = (tables: Tables, kind: string) =>
  tables.all('account').flatMap(({ code = '', documents }) => (documents === kind ? code : []));

export async function withMoves(
  context: Context,
  documents: readonly LedgerDocument[],
  moving = documents,
): Promise<Part[]> {
  const tables = await loadTables(context);
  const lines = await linesNaming(
    context,
    moving.map(({ doc }) => doc),
  );
  const moves = lines.flatMap((line) => {
    const effects = line.effects.filter(({ ledger }) => isDocumentLedger(ledger));
    // The year-end close moves a balance from one suffix to another.
    const between = new Set(effects.map(({ ledger }) => ledger)).size > 1;
    const paid = effects.some(({ bucket }) => bucket === 'payments');
    const words = {
      original: 'opened',
      adjustments: 'adjusted',
      liquidations: paid ? 'collected' : 'written off',
    } as const;
    return effects
      .filter(({ bucket }) => bucket in words)
      .map((effect) => ({
        doc: line.fields[effect.ledger === 'DOC' ? 'doc' : 'ref_doc'] ?? '',
        line,
        what: between ? ('reclassified' as const) : words[effect.bucket as keyof typeof words],
        date: line.fields.doc_date ?? line.postedOn,
        amount: amountOfEffect(effect, line) * (effect.bucket === 'liquidations' ? -1n : 1n),
      }));
  });
  const byDoc = groupedBy(moves, ({ doc }) => doc);
  return documents.map((document) => ({
    ...document,
    balance: documentBalance(document),
    due: dueDateOf(tables, document),
    moves: byDoc.get(document.doc) ?? [],
  }));
}

export interface Wanted {
  readonly numbers?: readonly string[];
  readonly vendor?: string;
  /** With none of the three, every receivable on which anything is owed. */
  readonly postedSince?: IsoDate;
  /** Quicker, for a list. Moves are read only where the customer's name must come from the opening line. */
  readonly balancesOnly?: boolean;
}

/** In the order of their numbers. Naming a document of interest or fees gives the receivable that it was charged on. */
export async function readReceivables(context: Context, wanted: Wanted = {}): Promise<Receivable[]> {
  const { store, org, book, today } = context;
  const tables = await loadTables(context);
  const numberOf = (doc: string) => mainPart(book, 'doc', doc);
  const firstOf = (doc: string) => writtenCode(book, 'doc', numberOf(doc));
  const all = selectDocuments(store, org).where(
    oneOf(store, 'document.account', accountsHolding(tables, 'receivable')),
  );
  const numbered = (numbers: readonly string[]) =>
    all.where(oneOf(store, 'document.number', numbers)).orderBy('doc');
  const chargesBy = (column: 'doc' | 'charge_doc', rows: readonly { doc: string }[]) =>
    store.db
      .selectFrom('finance_charge')
      .select(['doc', 'kind', 'charge_doc'])
      .distinct()
      .where('org', '=', org)
      .where(
        oneOf(
          store,
          column,
          rows.map(({ doc }) => doc),
        ),
      )
      .execute();

  let query = wanted.numbers ? numbered(wanted.numbers) : all;
  if (wanted.vendor) query = query.where('vendor', '=', wanted.vendor);
  if (wanted.postedSince) query = query.where('last_posted_on', '>=', wanted.postedSince);
  else if (!wanted.numbers) query = query.where(HAS_BALANCE);
  const found = await query.execute();
  const firsts = found.map(({ doc }) => ({ doc: firstOf(doc) }));
  const chargedOn = new Map((await chargesBy('charge_doc', firsts)).map((row) => [row.charge_doc, row.doc]));
  const numbers = [...new Set(found.map(({ doc }) => numberOf(chargedOn.get(firstOf(doc)) ?? doc)))];

  const principals = await numbered(numbers).execute();
  const charges = new Map(
    (await chargesBy('doc', principals)).map((row) => [row.charge_doc, { kind: row.kind, on: row.doc }]),
  );
  const charged = await numbered([...charges.keys()].map(numberOf)).execute();
  const documents = [...principals, ...charged].map(documentOf);
  // The year-end close may have moved a charge to a further suffix, whose opening line names the old one.
  const chargeOf = ({ doc, moves }: Part) =>
    charges.get(doc) ?? charges.get(moves[0]?.line.fields.ref_doc ?? '') ?? charges.get(firstOf(doc));
  const moving = wanted.balancesOnly ? documents.filter(({ vendor }) => vendor === '') : documents;
  const parts = (await withMoves(context, documents, moving)).map((part) => ({
    ...part,
    charge: chargeOf(part),
  }));
  const transfers = await store.db
    .selectFrom('collection_transfer')
    .selectAll()
    .where('org', '=', org)
    .where(oneOf(store, 'number', numbers))
    .execute();
  const transferOf = new Map(transfers.map((transfer) => [transfer.number, transfer]));

  return [...groupedBy(parts, ({ doc, charge }) => numberOf(charge?.on ?? doc))].flatMap(([number, own]) => {
    const principal = own.filter(({ charge }) => !charge);
    const [first] = principal;
    if (!first) return [];
    const { payee, address } = payeeOf(tables, { ...first.moves[0]?.line.fields, vendor: first.vendor });
    const [due = first.due] = principal.flatMap((part) => (part.balance > 0n ? part.due : [])).sort();
    const transfer = transferOf.get(number);
    return {
      number,
      first,
      principal,
      charges: own.filter(({ charge }) => charge),
      vendor: first.vendor,
      customer: payee,
      address,
      due,
      daysLate: balanceOf(own) > 0n ? Math.max(0, daysBetween(due, today)) : 0,
      transferredOn: transfer?.recalled_on === '' ? transfer.transferred_on : '',
      everTransferred: transfer !== undefined,
    };
  });
}

/** A document's number, and its whole code if a suffix was typed. */
export function namedDocument({ book }: Context, typed: string) {
  const { main, suffix } = codeParts(book, 'ref_doc', writtenCode(book, 'ref_doc', typed));
  return { number: main, doc: suffix && `${main}-${suffix}` };
}

export async function readReceivable(context: Context, typed: string): Promise<Receivable> {
  const { number } = namedDocument(context, typed);
  if (number === '') throw refusal('C05', 'No receivable is named.', { field: 'ref_doc' });
  const [receivable] = await readReceivables(context, { numbers: [number] });
  if (!receivable) throw refusal('C05', `No receivable ${number} has posted.`, { field: 'ref_doc' });
  return receivable;
}

/** By the TC that opened it. A site's own TC is taken for the kind that has the same first pair of accounts. */
export function kindOf({ book }: Context, tables: Tables, part: Part): ReceivableKind | undefined {
  const kinds = Object.values(book.collecting.kinds);
  const opener = part.moves[0]?.line.fields.tc ?? '';
  const pairOf = (tc: string) => profileOf(book, tables, tc)?.pairs[0];
  return (
    kinds.find(({ opens }) => opens.includes(opener)) ??
    kinds.find(
      ({ opens }) =>
        pairOf(opens[0])?.debit === part.account && pairOf(opens[0])?.credit === pairOf(opener)?.credit,
    )
  );
}
