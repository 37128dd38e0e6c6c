// The demo's allocation rules. Nothing is posted, so a visitor finds a proof to read and a month to close.
import { demoCodesOf } from '../../src/books/demos';
import { firstDayOf, fundingYearOf } from '../../src/calendar/periods';
import { isFatal } from '../../src/edits/finding';
import type { TableRecord } from '../../src/tables/definition';
import { monthsAround } from '../month-end/months';
import { changeSetting } from '../organizations/organizations';
import { Refusal } from '../refusal';
import type { Context } from '../site';
import { changeRecords } from '../tables/change-records';

const [LABORATORY, ADMINISTRATION, MONITORING] = ['10200', '15300', '10100'];
const STAFF = { [MONITORING]: '22', '20400': '9', '20500': '4', '30600': '6', '30700': '3' };

export async function addAllocatingDemo(context: Context): Promise<void> {
  const { book } = context;
  const { prior, current } = monthsAround(context);
  const year = String(fundingYearOf(book.calendar, current));
  const { general, fees } = demoCodesOf(book).appropriations;
  const date = firstDayOf(book.calendar, prior);
  const rules: Record<string, TableRecord[]> = {
    statistic: Object.entries(STAFF).map(([pca, quantity]) => ({ code: 'STAFF', date, pca, quantity })),
    cost_pool: [
      { year, code: LABORATORY, title: 'Laboratory', step: '1', method: 'percent' },
      {
        year,
        code: ADMINISTRATION,
        title: 'Administration',
        step: '2',
        method: 'statistic',
        statistic: 'STAFF',
      },
    ],
    cost_share: [
      { year, code: LABORATORY, pca: MONITORING, share: '70' },
      { year, code: LABORATORY, pca: '20400', share: '25' },
      { year, code: LABORATORY, pca: ADMINISTRATION, share: '5' },
      ...Object.keys(STAFF).map((pca) => ({ year, code: ADMINISTRATION, pca })),
    ],
    fund_split: [
      { year, code: MONITORING, appropriation: general, percent: '95' },
      { year, code: MONITORING, appropriation: fees, percent: '5' },
    ],
  };
  for (const [table, records] of Object.entries(rules)) {
    const rows = records.map((values, place) => ({ row: place + 1, values }));
    const { findings } = await changeRecords(context, table, rows);
    if (findings.some(isFatal)) throw new Refusal(findings);
  }
  await changeSetting(context, 'prior-month-open', 'yes');
}
