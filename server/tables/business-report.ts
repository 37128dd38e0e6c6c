// H12: what was spent with the vendors that carry a minority or a small business code.
import { plainDecimal, sum } from '../../src/money/cents';
import { weightIn } from '../../src/posting/totals';
import { movementsOf, net } from '../reports/balance-report';
import { column, type ReportDefinition } from '../reports/definition';
import { linePages, linesAsked } from '../reports/journal-lines';
import { oneOf } from '../store/store';

export const businessSpending: ReportDefinition = {
  id: 'H12',
  title: 'Minority and small business spending',
  family: 'Tables',
  purpose: 'Expenditures with each vendor that has a minority or a small business code',
  period: 'CM',
  selections: ['fund', 'appropriation', 'index', 'pca', 'object', 'year'],
  async run(asked) {
    const { context, tables, span } = asked;
    const coded = tables.all('vendor').filter((one) => one.minority_business ?? one.small_business);
    const query = linesAsked(asked)
      .where('period', '>=', span.from)
      .where('period', '<=', span.to)
      .where(
        oneOf(
          context.store,
          'vendor',
          coded.map(({ code = '' }) => code),
        ),
      );
    const spent = new Map<string | undefined, bigint>();
    for await (const lines of linePages(asked, query)) {
      for (const line of lines) {
        const amount = sum(
          movementsOf(asked, ['AP'], line).map(
            (movement) => BigInt(weightIn(context.book, { spent: 1 }, movement.account)) * net(movement),
          ),
        );
        if (amount !== 0n) spent.set(line.fields.vendor, (spent.get(line.fields.vendor) ?? 0n) + amount);
      }
    }
    return {
      columns: [
        column('minority_business', 'Minority code', 'code', 9),
        column('small_business', 'Small business code', 'code', 9),
        column('vendor', 'Vendor', 'code', 15),
        column('name', 'Name', 'text', 36),
        column('spent', 'Spent', 'amount'),
      ],
      rows: coded
        .filter(({ code }) => spent.has(code))
        .map(({ minority_business = '', small_business = '', code = '', name = '' }) => [
          minority_business,
          small_business,
          code,
          name,
          plainDecimal(spent.get(code) ?? 0n),
        ])
        .sort((a, b) => (a.join('\t') < b.join('\t') ? -1 : 1)),
    };
  },
};
