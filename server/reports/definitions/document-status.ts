// Documents one by one, with what was ordered or billed, changed, liquidated and left.
import { documentBalance } from '../../../src/posting/documents';
import { CODING_FIELDS } from '../../../src/posting/line';
import { DOCUMENT_KINDS } from '../../../src/tables/definitions/account';
import type { Field } from '../../../src/tags/fields';
import { bookAccounts, documentsIn } from '../account-filter';
import { choice, closingOption, type Asked } from '../definition';
import {
  ACCOUNT,
  APPROPRIATION,
  chosenOf,
  fundLevel,
  indexLevel,
  optionsOf,
  projectLevel,
  recordOf,
  SUBSIDIARY,
  untitled,
  YEAR,
  type Dimension,
} from '../dimensions';
import { documentReport, type DocumentAt, type DocumentItem, type DocumentLayout } from '../document-report';
import type { Figure } from '../summary';

export const DOCUMENT_SELECTIONS = [
  ...new Set<Field>(['fund', 'account', 'year', 'vendor', 'doc', ...CODING_FIELDS]),
];

export const DOCUMENT: Dimension<DocumentItem> = {
  name: 'doc',
  title: 'Document',
  width: 14,
  of: ({ document }) => document.doc,
};
export const DOCUMENT_DATE: Dimension<DocumentItem> = {
  name: 'doc_date',
  title: 'Document date',
  kind: 'date',
  of: ({ document }) => document.docDate,
};
export const PARTY: Dimension<DocumentItem>[] = [
  { name: 'vendor', title: 'Vendor', width: 15, of: ({ document }) => document.vendor },
  {
    name: 'name',
    title: 'Name or description',
    of: ({ document }, { tables }) => tables.get('vendor', document.vendor)?.name ?? document.description,
  },
];

/** At the level of project or work phase, a report takes only the documents that have one. */
export const inProjectLevel = ({ options }: Asked, { coding }: DocumentItem) =>
  (options.program_level ?? '0') === '0' || coding.project !== '';

const FIGURES: Figure<DocumentItem>[] = [
  { name: 'original', title: 'Original', of: ({ share }) => share.original },
  { name: 'adjustments', title: 'Adjustments', of: ({ share }) => share.adjustments },
  { name: 'liquidations', title: 'Liquidations', of: ({ share }) => share.liquidations },
  { name: 'payments', title: 'Paid or collected', of: ({ share }) => share.payments },
  { name: 'balance', title: 'Balance', of: ({ share }) => documentBalance(share) },
];

const WHICH = choice('documents', 'Documents', {
  open: 'Open documents',
  active: 'All documents not purged',
  all: 'All documents, purged ones too',
});

const KIND = choice('kind', 'Kind', { all: 'Every kind', ...DOCUMENT_KINDS });

/** A document with no balance shows only on the current month's report, and only if that month settled it. */
function isListed({ options, span, current }: Asked, document: DocumentAt): boolean {
  if (documentBalance(document) !== 0n || options.documents === 'all') return true;
  const { inLastMonth: month, original, adjustments } = document;
  if (options.documents === 'active') return !document.purged;
  const openedAndReversed = month.original === original && original + adjustments === 0n;
  return span.to === current && !openedAndReversed && Object.values(month).some((amount) => amount !== 0n);
}

function listing(
  asked: Asked,
  by: readonly Dimension<DocumentItem>[],
  accounts: (account: string) => boolean,
  takes: (item: DocumentItem) => boolean = () => true,
): DocumentLayout {
  return {
    accounts,
    counts: (item) => isListed(asked, item.document) && inProjectLevel(asked, item) && takes(item),
    by: [...by, DOCUMENT],
    facts: [...PARTY, DOCUMENT_DATE],
    figures: FIGURES,
    keepsZeros: true,
  };
}

/** Balances of different kinds, some debits and some credits, have no sum. */
function ofKind(asked: Asked, by: readonly Dimension<DocumentItem>[]): DocumentLayout {
  const { kind } = asked.options;
  const layout = listing(asked, by, (account) => kind === 'all' || documentsIn(asked, account) === kind);
  return { ...layout, untotalled: kind === 'all' && !asked.filters.has('account') };
}

const RECEIVABLE_LEVELS = [indexLevel(), projectLevel, fundLevel()];
const FUNDS = fundLevel();

export const DOCUMENT_STATUS_REPORTS = [
  documentReport(
    {
      id: 'D04',
      title: 'Receivable status',
      purpose: 'Each receivable as billed, adjusted and collected.',
      options: [...optionsOf(RECEIVABLE_LEVELS), WHICH, closingOption('after')],
      selections: DOCUMENT_SELECTIONS,
    },
    (asked) => {
      const listed = bookAccounts(asked, 'receivableStatus');
      return listing(
        asked,
        [...chosenOf(RECEIVABLE_LEVELS, asked), ACCOUNT, SUBSIDIARY],
        (account) => documentsIn(asked, account) === 'receivable' && listed(account),
      );
    },
  ),
  documentReport(
    {
      id: 'D06',
      title: 'Open documents',
      purpose: 'Encumbrances, receivables, advances and payables, by account and appropriation.',
      options: [KIND, FUNDS.option, WHICH, closingOption('after')],
      selections: DOCUMENT_SELECTIONS,
    },
    (asked) => ({
      ...ofKind(asked, [ACCOUNT, ...FUNDS.chosen(asked), YEAR, untitled(APPROPRIATION)]),
      grouped: 1 + FUNDS.chosen(asked).length,
    }),
  ),
  documentReport(
    {
      id: 'D09',
      title: 'Documents by account and subsidiary',
      purpose: 'The documents behind each subsidiary, to agree with G02 and S01.',
      options: [KIND, FUNDS.option, WHICH, closingOption('after')],
      selections: DOCUMENT_SELECTIONS,
    },
    (asked) => ofKind(asked, [ACCOUNT, ...FUNDS.chosen(asked), SUBSIDIARY]),
  ),
  documentReport(
    {
      id: 'D18',
      title: 'Encumbrances of continuing appropriations',
      purpose:
        'Encumbrances whose appropriation has reversion indicator 2 or 9, and so goes on into the new year.',
      options: [FUNDS.option],
      selections: DOCUMENT_SELECTIONS,
    },
    (asked) =>
      listing(
        asked,
        [YEAR, ...FUNDS.chosen(asked), APPROPRIATION],
        (account) => documentsIn(asked, account) === 'encumbrance',
        (item) =>
          documentBalance(item.document) !== 0n &&
          ['2', '9'].includes(
            recordOf('appropriation', item.coding.appropriation, item, asked)?.reversion ?? '',
          ),
      ),
  ),
];
