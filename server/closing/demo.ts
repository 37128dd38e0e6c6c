// A small prior year in a fund of its own, so that the demo has a year to close.
import { demoCodesOf } from '../../src/books/demos';
import type { DemoEvent } from '../../src/books/demo-codes';
import { addDays } from '../../src/calendar/dates';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import type { TableRecord } from '../../src/tables/definition';
import { writtenCode } from '../../src/tags/codes';
import type { KeyedFields, KeyedHeader } from '../../src/tags/keyed-line';
import { submitBatch } from '../batches/submit';
import { changeSetting } from '../organizations/organizations';
import type { Context } from '../site';
import { changeRecords } from '../tables/change-records';
import { requireClean } from './post-lines';

const FUND = '0298';

const APPROPRIATIONS = [
  { code: '801', pca: '80100', title: 'Research support', reversion: '0', budget: '90000', order: '12500' },
  { code: '802', pca: '80200', title: 'Pilot studies', reversion: '1', budget: '40000', order: '3200' },
  {
    code: '803',
    pca: '80300',
    title: 'Laboratory construction',
    reversion: '2',
    budget: '250000',
    order: '118000',
  },
];

export async function addClosingDemo(context: Context): Promise<void> {
  const { book, today } = context;
  const codes = demoCodesOf(book);
  const newYear = fundingYearOf(book.calendar, periodOn(book.calendar, today));
  const year = String(newYear - book.calendar.fundingYearLength);
  const load = async (table: string, records: readonly TableRecord[]) =>
    requireClean(
      (
        await changeRecords(
          context,
          table,
          records.map((values, place) => ({ row: place + 1, values })),
        )
      ).findings,
    );
  const yearly = APPROPRIATIONS.flatMap((one) =>
    [year, ...(one.reversion === '2' ? [String(newYear)] : [])].map((own) => ({
      ...one,
      year: own,
      fund: FUND,
    })),
  );
  await load('fund', [{ code: FUND, title: 'Clean Air Research Fund' }]);
  await load(
    'appropriation',
    yearly.map(({ year: own, code, title, fund, reversion }) => ({
      year: own,
      code,
      title,
      fund,
      reversion,
    })),
  );
  await load(
    'pca',
    yearly.map(({ year: own, code, pca, title, fund }) => ({
      year: own,
      code: pca,
      title,
      fund,
      appropriation: code,
    })),
  );

  async function post(header: KeyedHeader, events: readonly (readonly [DemoEvent, KeyedFields])[]) {
    const lines = events.map(([event, fields], place) => ({
      row: place + 1,
      fields: { ...codes.events[event], year, ...fields },
    }));
    requireClean(
      (await submitBatch(context, { header: { ...header, fm: '13' }, lines, action: 'release' })).findings,
    );
  }
  const revenue = (kind: 'permits' | 'services') => ({
    fund: FUND,
    [codes.revenueField]: codes.revenues[kind],
  });
  const spent = (pca: string) => ({ pca, object: codes.objects.consulting, vendor: '7' });
  const due = codes.claimsNeedDueDate ? { due_date: addDays(today, 30) } : {};
  await changeSetting(context, 'prior-year-open', 'yes');
  await post(
    { description: 'Research budgets' },
    APPROPRIATIONS.map(({ code, budget }) => [
      'budget',
      { appropriation: writtenCode(book, 'appropriation', code), amount: budget },
    ]),
  );
  await post(
    { description: 'Research contracts' },
    APPROPRIATIONS.map(({ code, pca, order }) => [
      'order',
      { ...spent(pca), doc: `PO000${code}`, amount: order },
    ]),
  );
  await post({ description: 'Research fees' }, [['receipt', { ...revenue('permits'), amount: '310450' }]]);
  await post({ description: 'Research invoices' }, [
    ['claim', { ...spent('80100'), ...due, amount: '71240.18' }],
    ['claim', { ...spent('80300'), ...due, amount: '96500' }],
  ]);
  await post({ type: book.closing.marked.type, number: 'A01', description: 'Fees earned and not billed' }, [
    ['bill', { ...revenue('services'), doc: 'AR000801', vendor: '11', amount: '8420.50' }],
  ]);
}
