import { firstDayOf, lastDayOf } from '../../../src/calendar/periods';
import { claimKey } from '../../../src/collecting/billing';
import { plainDecimal, sum } from '../../../src/money/cents';
import { documentBalance } from '../../../src/posting/documents';
import { mainPart } from '../../../src/tags/codes';
import { groupedBy } from '../../cycle/follow-ups';
import { readDocuments } from '../../journal/document-store';
import { linesNumbered, transactionId, type PostedLine } from '../../journal/posted-lines';
import { TRANSACTION } from '../../paying/report-parts';
import { column, typedOption, type Asked, type ReportDefinition } from '../../reports/definition';
import type { BilledCostRow } from '../../store/migrations/009-collecting';
import { amount, BATCH, DOC, FAMILY } from '../report-parts';
import { planBilling, totalOf } from './plan';

const WAYS = {
  billed: 'Billed',
  credited: 'Credited',
  advance: 'Credit held',
  cancelled: 'Reversed unbilled',
};
const COST = [
  TRANSACTION,
  column('posted_on', 'Posted', 'date'),
  column('fund', 'Fund', 'code', 8),
  column('object', 'Object', 'code', 10),
];
const SPLIT = [amount('direct', 'Direct'), amount('indirect', 'Indirect'), amount('amount', 'Total')];
const HOLDER = column('holder', 'Project or grant', 'text', 20);

const costCells = (line: PostedLine | undefined) =>
  line
    ? [transactionId(line.batch, line.sequence), line.postedOn, line.coding.fund, line.coding.object]
    : ['', '', '', ''];

function splitCells(rows: readonly Pick<BilledCostRow, 'kind' | 'amount'>[]): string[] {
  const indirect = totalOf(rows.filter(({ kind }) => kind === 'indirect'));
  return [totalOf(rows) - indirect, indirect, totalOf(rows)].map(plainDecimal);
}

function billedIn({ context: { store, org, book }, span, position }: Asked, date: 'billed_on' | 'draw_on') {
  return store.db
    .selectFrom('billed_cost')
    .selectAll()
    .where('org', '=', org)
    .where(date, '>=', firstDayOf(book.calendar, span.from))
    .where(date, '<=', lastDayOf(book.calendar, span.to))
    .where('position', '<=', position);
}

const proof: ReportDefinition = {
  id: 'BILLPROOF',
  title: 'Grant and project billing proof',
  family: FAMILY,
  purpose:
    'Each unbilled cost and credit, what billing would take of it now, and what would wait for budget.',
  options: [typedOption('only', 'Only', 'A project or a grant. Blank is all.')],
  async run({ context, options: { only } }) {
    const { plans, notes } = await planBilling(context, { only });
    return {
      columns: [HOLDER, ...COST, amount('cost', 'Cost'), ...SPLIT, amount('waiting', 'Waits for budget')],
      groups: [{ column: 'holder', named: true }],
      notes: notes.map((note) => ['Note', note]),
      rows: plans.flatMap(({ name, costs, settled }) => {
        const taken = groupedBy(settled, ({ claim }) => claimKey(claim));
        return [...groupedBy(costs, ({ line }) => String(line)).values()].map((own) => {
          const billed = own.map((cost) => ({
            kind: cost.kind,
            amount: totalOf(taken.get(claimKey(cost)) ?? []),
          }));
          const waiting = sum(own.map(({ unbilled }) => unbilled)) - totalOf(billed);
          return [
            name,
            ...costCells(own[0]?.posted),
            plainDecimal(own[0]?.cost ?? 0n),
            ...splitCells(billed),
            plainDecimal(waiting),
          ];
        });
      }),
    };
  },
};

const detail = (id: string, field: 'project' | 'grant', title: string): ReportDefinition => ({
  id,
  title: `${title} billing detail`,
  family: FAMILY,
  purpose: `Each cost of a ${field} that was billed or credited, with its indirect cost and its document.`,
  period: 'CM',
  async run(asked) {
    const { store, org } = asked.context;
    const rows = await billedIn(asked, 'billed_on')
      .where('holder', 'like', `${field} %`)
      .orderBy('holder')
      .orderBy('position')
      .orderBy('line')
      .orderBy('doc')
      .execute();
    const lines = new Map(
      (
        await linesNumbered(
          store,
          org,
          rows.map(({ line }) => line),
        )
      ).map((line) => [line.number, line]),
    );
    return {
      columns: [
        column(field, title, 'code', 11),
        column('billed_on', 'Billed on', 'date'),
        DOC,
        column('way', 'How', 'text', 16),
        ...COST,
        ...SPLIT,
        BATCH,
      ],
      groups: [
        {
          column: field,
          titles: Object.fromEntries(
            asked.tables.all(field).map(({ code = '', title: words = '' }) => [code, words]),
          ),
        },
      ],
      rows: [
        ...groupedBy(rows, ({ position, line, way, doc }) => `${position} ${line} ${way} ${doc}`).values(),
      ].flatMap((own) =>
        own
          .slice(0, 1)
          .map(({ holder, billed_on, doc, way, line, batch, amount: taken }) => [
            holder.slice(field.length + 1),
            billed_on,
            doc,
            way === 'advance' && taken > 0n ? 'Met from credit' : WAYS[way],
            ...costCells(lines.get(line)),
            ...splitCells(own),
            batch,
          ]),
      ),
    };
  },
});

const draws: ReportDefinition = {
  id: 'DAFR4064',
  title: 'CMIA draws',
  family: FAMILY,
  purpose: 'The federal draws that fall on each day, with their indirect cost and what is still to draw.',
  period: 'CM',
  async run(asked) {
    const { store, org, book } = asked.context;
    const rows = await billedIn(asked, 'draw_on')
      .orderBy('draw_on')
      .orderBy('holder')
      .orderBy('doc')
      .execute();
    const documents = await readDocuments(
      store,
      org,
      rows.map(({ doc }) => mainPart(book, 'doc', doc)),
    );
    const balances = new Map(documents.map((document) => [document.doc, documentBalance(document)]));
    return {
      columns: [
        column('draw_on', 'Draw on', 'date'),
        HOLDER,
        DOC,
        ...SPLIT,
        amount('balance', 'Still to draw'),
      ],
      groups: [{ column: 'draw_on', named: true }],
      rows: [...groupedBy(rows, ({ doc }) => doc)].map(([doc, own]) => [
        own[0]?.draw_on ?? '',
        own[0]?.holder ?? '',
        doc,
        ...splitCells(own),
        plainDecimal(balances.get(doc) ?? 0n),
      ]),
    };
  },
};

export const BILLING_REPORTS = [
  proof,
  detail('DAFR4021', 'project', 'Project'),
  detail('DAFR4041', 'grant', 'Grant'),
  draws,
];
