// Gives the demo an overdue invoice, an unidentified receipt, and a project with costs to bill. The proofs are left to post.
import { demoCodesOf } from '../../src/books/demos';
import { addDays } from '../../src/calendar/dates';
import { isFatal } from '../../src/edits/finding';
import { profileOf } from '../../src/posting/profile';
import type { TableRecord } from '../../src/tables/definition';
import { PROJECT } from '../demo/department';
import { Refusal } from '../refusal';
import type { Context } from '../site';
import { changeRecords } from '../tables/change-records';
import { loadTables } from '../tables/table-store';
import { currentYear, submitEntry, submitForm } from './entries';
import { addInvoice } from './invoices/invoices';

export async function addCollectingDemo(context: Context): Promise<void> {
  const { book, today } = context;
  const { funds, revenues, revenueField } = demoCodesOf(book);
  const tables = await loadTables(context);
  const records: Record<string, TableRecord> = {
    invoice_message: {
      code: 'REMIT',
      line1: 'Make checks payable to the Department of Air Quality, and mail them to:',
      line2: 'Accounting Office, 100 Capitol Mall, Springfield',
    },
    receivable_terms: {
      code: 'AR',
      title: 'Invoices',
      due_days: '30',
      invoice_message: 'REMIT',
      grace_days: '15',
      rate: '12',
      interest_revenue: revenues.penalties,
      late_fee: '7.00',
      fee_revenue: revenues.penalties,
    },
    project: { code: PROJECT, billing_cycle: 'yes' },
    project_billing: { code: PROJECT, vendor: '11', revenue: revenues.services, indirect_rate: '12.5' },
  };
  for (const [table, values] of Object.entries(records)) {
    const { findings } = await changeRecords(context, table, [{ row: 1, values }]);
    if (findings.some(isFatal)) throw new Refusal(findings);
  }

  const tc = [...tables.byKey('tc').keys()].find((code) =>
    profileOf(book, tables, code)?.files.PJ.some(
      ({ balanceType }) => book.balanceTypes[balanceType]?.measure === 'billable',
    ),
  );
  await submitForm(context, 'Billable budget', [
    { tc, year: currentYear(context), doc: 'AB', fund: funds.federal, project: PROJECT, amount: '250000' },
  ]);
  await addInvoice(context, {
    fields: {
      vendor: '12',
      fund: funds.fees,
      [revenueField]: revenues.services,
      doc_date: addDays(today, -75),
    },
    lines: [
      { narrative: 'Stack emissions test, hours', quantity: '6.5', unit_cost: '140' },
      { narrative: 'Laboratory analysis, samples', quantity: '12', unit_cost: '38.25' },
    ],
  });
  await submitEntry(context, {
    kind: 'unidentified',
    fields: { fund: funds.fees, amount: '459.00', description: 'Money order with no invoice number' },
  });
}
