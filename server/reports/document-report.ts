// A report on the document file as it stood at the end of any period, and at any journal position.
import { sql } from 'kysely';
import { passes } from '../../src/balances/balances';
import type { DocumentFigure } from '../../src/books/book';
import type { Period } from '../../src/calendar/periods';
import { sum, type Cents } from '../../src/money/cents';
import {
  DOCUMENT_FIGURES,
  NO_FIGURES,
  type DocumentFigures,
  type LedgerDocument,
} from '../../src/posting/documents';
import { amountOfEffect, isDocumentLedger } from '../../src/posting/effects';
import { codingsBeforeMoves } from '../closing/document-codings';
import { documentOf, selectDocuments } from '../journal/document-store';
import { selectLines, type PostedLine } from '../journal/posted-lines';
import { oneOf } from '../store/store';
import { withClosingOption, type Asked, type ReportDefinition } from './definition';
import { linePages, linesAsked, linesBehind } from './journal-lines';
import { drilledFigure, Summary, type Layout } from './summary';

/** Its figures are those at the period's end. Whether it is closed is as it stands now. */
export interface DocumentAt extends LedgerDocument {
  /** The part of each figure that the last month posted. */
  readonly inLastMonth: DocumentFigures;
  readonly purged: boolean;
}

/** A figure is `share` of a document's own figures, so that one line's part in it can be worked out. */
export interface DocumentItem {
  readonly document: DocumentAt;
  readonly coding: LedgerDocument['coding'];
  readonly account: string;
  readonly share: DocumentFigures;
}

export interface DocumentLayout extends Layout<DocumentItem> {
  readonly accounts: (account: string) => boolean;
  /** The month at whose end the file is read, if not the one asked for. */
  readonly through?: Period;
}

type Figures = Record<DocumentFigure, Cents>;

function documentMoves(line: PostedLine): [string, DocumentFigure, Cents][] {
  return line.effects
    .filter(({ ledger }) => isDocumentLedger(ledger))
    .map((effect) => [
      line.fields[effect.ledger === 'DOC' ? 'doc' : 'ref_doc'] ?? '',
      effect.bucket as DocumentFigure,
      amountOfEffect(effect, line),
    ]);
}

async function figuresBetween(
  { context: { store, org } }: Asked,
  from: Period,
  to: Period,
): Promise<Map<string, Figures>> {
  const rows = await store.db
    .selectFrom('document_balance')
    .select('doc')
    .select(DOCUMENT_FIGURES.map((figure) => sql<bigint>`sum(${sql.ref(figure)})`.as(figure)))
    .where('org', '=', org)
    .where('period', '>=', from)
    .where('period', '<=', to)
    .groupBy('doc')
    .execute();
  return new Map(rows.map(({ doc, ...figures }) => [doc, figures]));
}

async function documentsAt(
  asked: Asked,
  { accounts, through = asked.span.to }: DocumentLayout,
): Promise<DocumentItem[]> {
  const { store, org } = asked.context;
  const [totals, lastMonth] = [
    await figuresBetween(asked, 0, through),
    await figuresBetween(asked, through, through),
  ];
  const later = selectLines(store, org).where('number', '>', asked.position).where('period', '<=', through);
  for await (const lines of linePages(asked, later)) {
    for (const line of lines)
      for (const [doc, figure, amount] of documentMoves(line))
        for (const figures of [totals.get(doc), line.period === through && lastMonth.get(doc)])
          if (figures) figures[figure] -= amount;
  }
  const wanted = asked.tables.all('account').flatMap(({ code = '' }) => (accounts(code) ? code : []));
  const rows = await selectDocuments(store, org)
    .leftJoin('document_purge as purge', (join) =>
      join
        .onRef('purge.org', '=', 'document.org')
        .onRef('purge.doc', '=', 'document.doc')
        .onRef('purge.position', '=', 'document.position')
        .on('purge.period', '<', through),
    )
    .select('purge.purged_on')
    .where(oneOf(store, 'document.account', wanted))
    .execute();
  const filters = [...asked.filters];
  const moved = await codingsBeforeMoves(asked.context, through, asked.position);
  return rows.flatMap((row) => {
    const share = totals.get(row.doc);
    if (!share || DOCUMENT_FIGURES.every((figure) => share[figure] === 0n)) return [];
    const inLastMonth = lastMonth.get(row.doc) ?? NO_FIGURES;
    const now = documentOf(row);
    const document = {
      ...now,
      coding: moved.get(row.doc) ?? now.coding,
      ...share,
      inLastMonth,
      purged: row.purged_on !== null,
    };
    const { coding, account, doc, vendor } = document;
    return passes({ ...coding, account, doc, vendor }, filters) ? [{ document, coding, account, share }] : [];
  });
}

export function documentReport(
  declared: Omit<ReportDefinition, 'run' | 'behind' | 'family'>,
  layoutOf: (asked: Asked) => DocumentLayout,
): ReportDefinition {
  return {
    family: 'Documents',
    period: 'CM',
    ...declared,
    options: withClosingOption(declared.options),
    async run(asked) {
      const layout = layoutOf(asked);
      const summary = new Summary(asked, layout);
      for (const item of await documentsAt(asked, layout)) summary.add(item);
      return summary.body();
    },
    async behind(asked, drill) {
      const { store } = asked.context;
      const layout = layoutOf(asked);
      const { note, amountOf } = drilledFigure(asked, layout, drill);
      const anyShare = { original: 1n, adjustments: 2n, liquidations: 4n, payments: 8n };
      const items = (await documentsAt(asked, layout)).filter(
        (item) => amountOf({ ...item, share: anyShare }) !== 0n,
      );
      const byDoc = new Map(items.map((item) => [item.document.doc, item]));
      const docs = [...byDoc.keys()];
      const query = linesAsked(asked)
        .where('period', '<=', layout.through ?? asked.span.to)
        .where((where) => where.or([oneOf(store, 'doc', docs), oneOf(store, 'ref_doc', docs)]));
      return linesBehind(asked, query, note, (line) =>
        sum(
          documentMoves(line).map(([doc, figure, amount]) => {
            const item = byDoc.get(doc);
            return item ? amountOf({ ...item, share: { ...NO_FIGURES, [figure]: amount } }) : 0n;
          }),
        ),
      );
    },
  };
}
