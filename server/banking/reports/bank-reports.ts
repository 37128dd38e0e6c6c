import { bankAccounts } from '../../../src/banking/bank-accounts';
import { plainDecimal } from '../../../src/money/cents';
import { column, type Asked, type ReportDefinition, type Rows } from '../../reports/definition';
import { oneOf } from '../../store/store';
import { bankAccountAsked, selectReleases } from '../bank-store';
import { bankReconciliation, SECTIONS } from '../reconciliation/bank-reconciliation';
import { itemsOfSpan } from '../statements/imports';
import { ACCOUNT, ACCOUNT_OPTION, accountTitles, DESCRIPTION, FAMILY } from './parts';

const DATE = column('date', 'Date', 'date');
const AMOUNT = column('amount', 'Amount', 'amount');

const accountsAsked = async ({ context, tables, options }: Asked) =>
  options.account
    ? [await bankAccountAsked(context, options.account)]
    : bankAccounts(context.book, tables).toSorted((a, b) => a.code.localeCompare(b.code));

export const bankReconciliationReport: ReportDefinition = {
  id: 'BANKREC',
  title: 'Bank reconciliation',
  family: FAMILY,
  purpose: 'From the bank’s balance, by deposits in transit and outstanding checks, to the books’.',
  period: 'CM',
  options: [ACCOUNT_OPTION],
  async run(asked) {
    const parts: Rows[] = [];
    const notes: [string, string][] = [];
    for (const account of await accountsAsked(asked)) {
      const { date, rows } = await bankReconciliation(asked.context, account, asked.span.to, asked.position);
      notes.push([
        `Account ${account.code}`,
        `At the end of ${date}. The books’ balance is accounts ${account.ledger} and ${asked.context.book.banking.unreconciled}`,
      ]);
      parts.push(
        rows.map((row) => [
          account.code,
          SECTIONS[row.section],
          row.date,
          row.reference,
          row.description,
          plainDecimal(row.amount),
        ]),
      );
    }
    const signs = Object.fromEntries(Object.values(SECTIONS).map((title) => [title, 1]));
    return {
      columns: [
        ACCOUNT,
        column('part', 'Part', 'code', 28),
        DATE,
        column('reference', 'Number', 'code', 23),
        DESCRIPTION,
        AMOUNT,
      ],
      groups: [
        { column: ACCOUNT.name, titles: accountTitles(asked), net: { label: 'Balance in the books', signs } },
        { column: 'part', named: true },
      ],
      untotalled: true,
      notes,
      rows: parts.flat(),
    };
  },
};

export const bankItemsReport: ReportDefinition = {
  id: 'BANKITEMS',
  title: 'Bank items',
  family: FAMILY,
  purpose: 'The imported items of a period, and the deposit or payment that each was matched with.',
  period: 'CM',
  options: [ACCOUNT_OPTION],
  async run(asked) {
    const { context, span } = asked;
    const parts: Rows[] = [];
    for (const { code } of await accountsAsked(asked)) {
      const items = await itemsOfSpan(context, code, span);
      const releases = await selectReleases(context)
        .where(
          oneOf(
            context.store,
            'number',
            items.map((item) => item.release_number),
          ),
        )
        .execute();
      const deposits = new Map(releases.map(({ number, deposit }) => [number, `Deposit ${deposit}`]));
      parts.push(
        items.map(({ number, date, reference, description, amount, payment, release_number, ...from }) => [
          ...[code, String(number), date, reference, description, plainDecimal(amount)],
          payment ? `Payment ${payment}` : (deposits.get(release_number) ?? ''),
          `${from.import}, line ${from.line}`,
        ]),
      );
    }
    return {
      columns: [
        ...[
          ACCOUNT,
          column('item', 'Item', 'code', 7),
          DATE,
          column('reference', 'Number', 'text', 16),
          DESCRIPTION,
          AMOUNT,
        ],
        ...[column('matched', 'Matched with', 'text', 24), column('import', 'Import', 'text', 14)],
      ],
      groups: [{ column: ACCOUNT.name, titles: accountTitles(asked) }],
      rows: parts.flat(),
    };
  },
};
