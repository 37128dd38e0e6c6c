// What customers are sent. With FUNDSHEET_SCREENSHOTS, the files are kept there to be looked at.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { commandLine } from '../../support/command-line';
import { scratchFolder } from '../../support/databases';
import { ARCHIVE_LINES, openOffice } from './support';

/** Each page's pieces of text, joined by bars. */
const pagesOf = (pdf) =>
  [...pdf.toString('latin1').matchAll(/stream\n([^]*?)\nendstream/g)].map(([, packed]) =>
    [
      ...inflateSync(Buffer.from(packed, 'latin1'))
        .toString()
        .matchAll(/\[(.*)\] TJ/g),
    ]
      .map(([, runs]) => Buffer.from(runs.replace(/>[^<]*|</g, ''), 'hex').toString('latin1'))
      .join('|'),
  );

test('invoices, statements and notices say what is owed', async () => {
  const folder = process.env.FUNDSHEET_SCREENSHOTS ?? scratchFolder();
  mkdirSync(folder, { recursive: true });
  const office = await openOffice('california', { today: '2026-09-01' });
  await office.load({
    invoice_message: [
      {
        code: 'BSD',
        line1: 'Make checks payable to:',
        line3: 'Business Services Division',
        line4: '255 Capitol Street',
      },
      { code: 'LATE', line1: 'Call us to arrange payment.' },
    ],
  });
  await office.terms({
    due_days: '30',
    rate: '12',
    late_fee: '7',
    notice_days: '15',
    notice_message: 'LATE',
    transfer: 'yes',
  });
  await office.invoice(ARCHIVE_LINES, { description: 'Archive record use forms' }, 'bsd');
  const narrative = 'Continuous monitoring of the north stack, with calibration gases and a written report';
  await office.invoice(Array(30).fill({ narrative, quantity: '1.5', unit_cost: '1200' }), {
    vendor: '2',
    due_date: '2026-12-15',
  });
  office.clock.date = '2026-11-30';
  await office.bill('AR', '1200', { description: 'Annual permit' });
  await office.run('interest');
  await office.enter('collect', { ref_doc: 'AR000001', amount: '20' });

  const fundsheet = commandLine(office.location);
  async function printed(name, ...words) {
    const file = join(folder, `collecting-${name}.pdf`);
    const { code, stderr } = await fundsheet(...words, '--out', file);
    return code === 0 ? pagesOf(readFileSync(file)) : stderr;
  }
  const [invoice, ...more] = await printed('invoices', 'invoice', 'pdf', '--from', '9/1/2026');
  expect(invoice).toContain('Due|10/01/2026|Valley Water District|1 Main St|Springfield OR 97477');
  expect(invoice).toContain('05/01/2007|Basic records|5|5.00|25.00');
  // 70.75 at 12% for 60 days is 1.40.
  expect(invoice).toContain(
    'Total billed|70.75|Interest and late fees|8.40|Payments|-20.00|Amount due|$59.15',
  );
  expect(invoice).toContain('Business Services Division');
  expect(more.map((page) => /Amount due\|([^|]*)/.exec(page)?.[1])).toEqual([
    undefined,
    '$54,000.00',
    '$1,200.00',
  ]);

  const [statement] = await printed('statement', 'receivable', 'statements', '--vendor', '1');
  expect(statement).toContain('11/01/2026|Balance brought forward|70.75');
  expect(statement).toContain(
    'Payment|-20.00|59.15|11/30/2026|AR000003|Annual permit, due 12/30/2026|1,200.00|1,259.15|Principal|1,259.15|Interest and late fees|0.00',
  );
  expect(statement).toContain(
    'Not past due|1,200.00|1-30 days late|0.00|31-60 days late|0.00|61-90 days late|59.15',
  );

  // A suffix that is not due yet is no part of a notice.
  await office.bill('AR000001-01', '5', { due_date: '2027-03-01' });
  const notices = await printed('notice', 'receivable', 'notices');
  expect(notices).toEqual([
    expect.stringMatching(/10\/01\/2026\|81\|59.15\|0.00\|59.15.*Call us to arrange payment/),
  ]);
  await office.load({
    receivable_exception: [{ code: 'AR000001', reason: 'Paying by instalments', no_notices: 'yes' }],
  });
  expect(await printed('none', 'receivable', 'notices')).toContain('C07');
});
