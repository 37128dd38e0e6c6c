// Charges a percent of direct cost to the coding that bore the cost, and pays it to another organization or fund.
import { firstDayOf, fundingYearOf } from '../calendar/periods';
import { plainDecimal } from '../money/cents';
import { applyRate } from '../money/shares';
import { BLANK_FIELDS, codingKey, codingOf } from '../posting/line';
import { allowedBy } from '../tables/allowed-by';
import type { TableRecord } from '../tables/definition';
import { writtenCode } from '../tags/codes';
import {
  byCoding,
  chargesOf,
  negated,
  totalOf,
  type Cost,
  type Entry,
  type Outcome,
  type Workings,
} from './costs';

/** What the year's base has earned, less what earlier runs charged. */
export function assess({ book, costs, period }: Workings, assessment: TableRecord): Outcome {
  const { code: rule = '', title = '', percent: rate = '0', object = '', to_org = '' } = assessment;
  const {
    start_date: start = '',
    end_date: end = '9999',
    to_fund = '',
    to_pca = '',
    to_revenue = '',
  } = assessment;
  const counts = ({ coding, period: month }: Cost) => {
    const day = firstDayOf(book.calendar, month);
    return (
      day >= start &&
      day <= end &&
      allowedBy(book, assessment, 'base_objects', 'object', coding.object) &&
      allowedBy(book, assessment, 'base_pcas', 'pca', coding.pca) &&
      allowedBy(book, assessment, 'base_funds', 'fund', coding.fund)
    );
  };
  const bases = byCoding(
    costs.direct
      .all()
      .filter(counts)
      .map((cost) => ({ ...cost, coding: { ...cost.coding, object } })),
  );
  const baseOf = new Map(bases.map(({ coding, amount }) => [codingKey(coding), amount]));
  const charged = chargesOf(costs.earlier.all()).filter(
    (earlier) => earlier.part === 'assessment' && earlier.rule === rule,
  );
  const earned = bases.map((base) => ({ ...base, amount: applyRate(base.amount, rate, 100) }));

  const common = { part: 'assessment', step: 0, rule } as const;
  const entry = { ...common, period, to_org, rate };
  const charges = byCoding([...earned, ...charged.map(negated)]).map(({ coding, amount }): Entry => {
    const base = plainDecimal(baseOf.get(codingKey(coding)) ?? 0n);
    return { ...entry, side: 'charge', coding, base, amount };
  });
  const year = String(fundingYearOf(book.calendar, period));
  const { revenueField } = book.allocating.assessment;
  const coding = codingOf({
    ...BLANK_FIELDS,
    year,
    fund: writtenCode(book, 'fund', to_fund),
    pca: to_pca && writtenCode(book, 'pca', to_pca),
    [revenueField]: writtenCode(book, revenueField, to_revenue),
  });
  const credit: Entry = { ...entry, side: 'credit', coding, base: '', rate: '', amount: totalOf(charges) };
  const entries = [...charges, ...byCoding([credit])];
  return {
    ...common,
    year,
    title,
    method: `${rate}% of the base`,
    before: totalOf(bases),
    entries,
    findings: [],
  };
}
