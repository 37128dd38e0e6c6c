// Gives the demo a cashier, and something to do on each of the paying screens.
import { demoCodesOf } from '../../src/books/demos';
import { addDays } from '../../src/calendar/dates';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { isFatal, type Finding } from '../../src/edits/finding';
import { profileOf } from '../../src/posting/profile';
import type { TableRecord } from '../../src/tables/definition';
import { writtenCode } from '../../src/tags/codes';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { submitBatch } from '../batches/submit';
import { paymentStep } from '../cycle/payments';
import { Refusal } from '../refusal';
import type { Context } from '../site';
import { applyBankChange } from '../tables/bank-account';
import { changeRecords } from '../tables/change-records';
import { maskOf } from '../tables/secret-box';
import { loadTables } from '../tables/table-store';
import { addUser } from '../users/users';

/** Made up, with the right check digit. No bank's number starts with 99. */
const ROUTING = '990000013';
const CONSULTANT = '90';

function mustPass({ findings }: { readonly findings: readonly Finding[] }): void {
  if (findings.some(isFatal)) throw new Refusal(findings.filter(isFatal));
}

async function addRecords(context: Context, object: string): Promise<void> {
  const place = { address1: '48 Orchard Lane', city: 'Springfield', state: 'CA', zip: '95814' };
  const records: Record<string, TableRecord> = {
    vendor: {
      code: CONSULTANT,
      name: 'Ridgeline Modeling',
      type: 'P',
      tin: '99-0000090',
      federal_withholding: 'yes',
      ...place,
    },
    tax_object: { code: object },
    deposit_origin: {
      code: 'ACH',
      bank_name: 'Demo Bank',
      bank_routing: ROUTING,
      company_name: 'Air Quality',
      company_id: '1990000000',
    },
  };
  for (const [table, values] of Object.entries(records))
    mustPass(await changeRecords(context, table, [{ row: 1, values }]));
  const bank = (written: (text: string) => string) => ({
    bank_routing: written(ROUTING),
    bank_account: written('00012345'),
  });
  await applyBankChange(context, {
    vendor: writtenCode(context.book, 'vendor', '3'),
    masks: bank(maskOf),
    sealed: bank((text) => context.site.secrets.seal(text)),
  });
}

export async function addPayingDemo(context: Context): Promise<void> {
  const { book, today } = context;
  const { funds, objects } = demoCodesOf(book);
  await addUser(context, { name: 'cashier', fullName: 'Demo cashier', roles: ['checks'] });
  await addRecords(context, objects.consulting);

  const tables = await loadTables(context);
  const year = String(fundingYearOf(book.calendar, periodOn(book.calendar, today)));
  const checkTc = (kind: string) => tables.all('check_tc').find((record) => record.kind === kind)?.code;
  const voucherTc = tables.all('tc').find(({ code = '', liquidation_tc, keyed }) => {
    const profile = profileOf(book, tables, code);
    return liquidation_tc && keyed !== 'no' && profile?.spends && !profile.liquidates;
  })?.code;
  async function post(
    description: string,
    shared: KeyedFields,
    lines: readonly KeyedFields[],
  ): Promise<void> {
    const rows = lines.map((fields, at) => ({ row: at + 1, fields: { year, ...shared, ...fields } }));
    mustPass(await submitBatch(context, { header: { description }, lines: rows, action: 'release' }));
  }

  await post('Vouchers', { tc: voucherTc, doc: 'VP', pca: '10100', due_date: today }, [
    { vendor: CONSULTANT, object: objects.consulting, invoice: 'RM-208', amount: '1000' },
    { vendor: '1', object: objects.supplies, invoice: 'C-55102', amount: '412.50' },
    { vendor: '1', object: objects.supplies, invoice: 'C-55102 CR', amount: '-30' },
    { vendor: '3', object: objects.telephone, invoice: 'DT-7731', amount: '238.16' },
    { vendor: '4', object: objects.travel, invoice: 'TD-1904', amount: '615', due_date: addDays(today, 20) },
  ]);
  await paymentStep(context, { batches: [], findings: [] });
  await post('Manual check', { tc: checkTc('manual'), fund: funds.general }, [
    { vendor: '4', check: '011-147247', doc: '01114724', invoice: 'CONFERENCE', amount: '250' },
  ]);
  await post('Checks to print', { tc: checkTc('automated'), fund: funds.general }, [
    { vendor: '2', invoice: 'POSTAGE', amount: '180' },
    { vendor: '1', invoice: '69535', amount: '55' },
    { vendor: '1', invoice: '69536', amount: '34' },
    { vendor: '1', invoice: 'DISC $1.82', amount: '0' },
  ]);
}
