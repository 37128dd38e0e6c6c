import { finding } from '../edits/finding';
import { codeColumn, fieldColumn, grouped, textColumn, titleColumn, yesOrNoColumn } from '../tables/columns';
import type { TableDefinition } from '../tables/definition';

const bankAccount: TableDefinition = {
  name: 'bank_account',
  title: 'Bank accounts',
  scope: 'organization',
  key: ['code'],
  titleColumn: 'title',
  columns: [
    {
      ...codeColumn('deposit_account'),
      help: 'Your own short code. Receipts name it as their deposit account.',
    },
    titleColumn,
    {
      name: 'number',
      title: 'Number at the bank',
      kind: 'text',
      secret: true,
      tidy: (text) => text.replace(/[^\p{L}\p{N}*]/gu, '').toUpperCase(),
      shape: { accepts: /^[0-9A-Z]{1,34}$/, wants: 'up to 34 letters and digits, keyed as text' },
      help: 'As the bank’s files give it.',
    },
    ...grouped(
      'In the books',
      fieldColumn('account', { title: 'Ledger account', help: 'Blank is the book’s general cash.' }),
      {
        name: 'funds',
        title: 'Funds that bank here',
        kind: 'filter',
        field: 'fund',
        help: 'Blank is any other fund.',
      },
      yesOrNoColumn('hold', 'Hold numbered deposits until the bank confirms them', 'yes'),
      textColumn('checks', 'Its checks', 8, {
        tidy: (text) => (/^\d{1,3}$/.test(text) ? text.padStart(3, '0') : text.toLowerCase()),
        shape: {
          accepts: /^(\d{3}|warrants)$/,
          wants: 'the first three digits of its check numbers, or warrants',
        },
        help: 'The first three digits of its check numbers, or warrants. Blank clears any payment.',
      }),
    ),
  ],
  rules: ({ account }, { tables }) =>
    account && tables.get('account', account)?.cash !== 'yes'
      ? [finding('K10', `Account ${account} is not marked as cash.`, { field: 'account' })]
      : [],
};

export const BANKING_TABLES: readonly TableDefinition[] = [bankAccount];
