import { choiceColumn, codeColumn, titleColumn, yesOrNoColumn } from '../columns';
import type { TableDefinition, TableRecord } from '../definition';

export const originColumn = choiceColumn(
  'origin',
  'Origin',
  {
    published: 'Published by the state',
    starter: 'Starter, for the site to review',
    site: 'Added by the site',
  },
  'site',
);

export const DOCUMENT_KINDS: Readonly<Record<string, string>> = {
  pre_encumbrance: 'Pre-encumbrance',
  encumbrance: 'Encumbrance',
  obligation: 'Obligation',
  receivable: 'Receivable',
  advance: 'Advance',
  payable: 'Payable',
  deposit: 'Deposit liability',
};

const ACCOUNT_TYPES = {
  asset: 'Asset',
  liability: 'Liability',
  equity: 'Fund balance or equity',
  budgetary: 'Budgetary or memorandum',
  revenue: 'Revenue (nominal)',
  expenditure: 'Expenditure (nominal)',
  clearing: 'System clearing (nominal, kept at zero)',
};

export const account: TableDefinition = {
  name: 'account',
  title: 'Ledger accounts',
  scope: 'site',
  key: ['code'],
  titleColumn: 'title',
  columns: [
    codeColumn('account'),
    titleColumn,
    {
      ...choiceColumn('type', 'Type', ACCOUNT_TYPES, 'asset'),
      fixedOnceUsed: true,
      faults: { invalid: 'D40' },
    },
    {
      ...choiceColumn('normal_balance', 'Normal balance', { D: 'Debit', C: 'Credit' }),
      faults: { invalid: 'D39' },
    },
    yesOrNoColumn('cash', 'Counts toward spendable cash', 'no'),
    choiceColumn('documents', 'Supported by documents', DOCUMENT_KINDS),
    yesOrNoColumn('subsidiary_required', 'Lines must name a subsidiary', 'no'),
    originColumn,
  ],
};

/** A nominal account starts each fiscal year at zero. */
export function isNominal(record: TableRecord | undefined): boolean {
  return record?.type === 'revenue' || record?.type === 'expenditure' || record?.type === 'clearing';
}
