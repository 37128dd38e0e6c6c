// The batch in the demo's opening workbook. It has two mistakes: a transposed PCA, and a date that does not exist.
import type { DemoSample } from '../../src/api/demo';
import type { Book } from '../../src/books/book';
import { demoCodesOf } from '../../src/books/demos';
import { addDays, type IsoDate } from '../../src/calendar/dates';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { batchTotals } from '../../src/edits/batch-balance';
import { plainDecimal } from '../../src/money/cents';
import { writtenCode } from '../../src/tags/codes';

export function demoSample(book: Book, today: IsoDate): DemoSample {
  const { events, objects, appropriations, claimsNeedDueDate } = demoCodesOf(book);
  const year = String(fundingYearOf(book.calendar, periodOn(book.calendar, today)));
  const vendor = (number: number) => writtenCode(book, 'vendor', String(number));
  const lines = [
    {
      ...events.claim,
      amount: '1284.50',
      vendor: vendor(1),
      invoice: 'A-77120',
      pca: '10100',
      object: objects.supplies,
      description: 'Filters and sample bags',
    },
    {
      ...events.claim,
      amount: '642.18',
      vendor: vendor(3),
      invoice: '00931',
      pca: '13500',
      object: objects.telephone,
      description: 'Field office lines',
    },
    {
      ...events.payOrder,
      amount: '8000.00',
      vendor: vendor(7),
      invoice: 'CW-2210',
      ref_doc: writtenCode(book, 'doc', `PO${year.slice(2)}0002`),
      description: 'Monitoring data review',
    },
    {
      ...events.claim,
      amount: '2950.00',
      vendor: vendor(9),
      invoice: 'S-5518',
      pca: '20400',
      object: objects.equipment,
      description: 'Gas analyzer repair',
      doc_date: `02/30/${today.slice(0, 4)}`,
    },
    {
      ...events.claim,
      amount: '418.75',
      vendor: vendor(2),
      invoice: 'P-1042',
      pca: '30600',
      object: objects.printing,
      description: 'Permit forms',
    },
  ].map((fields) => ({
    year,
    doc_date: addDays(today, -4),
    ...(claimsNeedDueDate && { due_date: addDays(today, 14) }),
    ...fields,
  }));
  const { count, amount } = batchTotals(lines.map((fields) => ({ row: 0, fields })));
  return {
    tag: 'claim-schedule',
    header: { count: String(count), amount: plainDecimal(amount), description: 'Sample invoices' },
    lines,
    appropriations: Object.values(appropriations).sort(),
  };
}
