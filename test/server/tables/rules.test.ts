// The rules of manuals 001 to 003 and the D codes, a record at a time.
import { openBooks, places } from '../../support/books';
import { ADDRESS, upkeep } from './support';

let books, tables;
beforeAll(async () => {
  books = await openBooks();
  tables = upkeep(books);
});

const faultsOf = async (table, ...records) =>
  places(await tables.change(table, records, { dryRun: true })).map((place) => place.replace(/^2 /, ''));
const previewed = async (table, record) =>
  (await tables.change(table, [record], { dryRun: true })).changes[0].after;

describe('a vendor', () => {
  const vendor = { code: '77', name: 'Acme', type: '4', ...ADDRESS };
  const noAddress = { address1: '', city: '', state: '', zip: '' };
  test.each([
    ['a corporation with no FEIN', { type: 'C' }, ['tin V01']],
    ['a partnership with no FEIN', { type: 'P' }, ['tin V01']],
    ['an estate with no FEIN', { type: 'E' }, ['tin V01']],
    ['an individual with no SSN', { type: 'I' }, ['tin V01']],
    ['a corporation with its FEIN', { type: 'C', tin: '12-3456789' }, []],
    ['a tax ID of eight digits', { type: 'C', tin: '12345678' }, ['tin V02']],
    ['a government with a tax ID', { tin: '12-3456789' }, ['tin V02']],
    ['an employee with no SSN or address', { type: '1', ...noAddress }, []],
    ['an employee with an SSN', { type: '1', tin: '123-45-6789' }, []],
    ['a name control on a government', { name_control: 'ACME' }, ['name_control V02']],
    ['no address', noAddress, ['address1 V01', 'city V01', 'state V01', 'zip V01']],
    ['line 3 without line 2', { address3: 'Suite 1' }, ['address2 V01']],
    ['a mailing line that is blank', { address2: 'Suite 1', mailing_line: '3' }, ['mailing_line V02']],
    ['an unknown state', { state: 'XX' }, ['state V02']],
    ['ZIP 00000', { zip: '00000' }, ['zip V02']],
    ['ZIP+4 of 0000', { zip: '95814-0000' }, ['zip V02']],
    ['a short ZIP in California', { zip: '9581' }, ['zip V02']],
    ['a free-form foreign address', { state: 'Ontario', zip: 'K1A 0B1', country: 'Canada' }, []],
    ['the USA as a foreign country', { country: 'U.S.A.' }, ['country V02']],
    [
      'withholding from a resident',
      { type: 'C', tin: '123456789', state_withholding: '1' },
      ['state_withholding V02'],
    ],
    ['purge indicator 7', { purge: '7' }, ['purge V02']],
    ['a short phone number', { phone: '445-9999' }, ['phone V02']],
    ['half of the bank details', { bank_account: '12345678' }, ['bank_routing V01']],
    ['a wrong check digit', { bank_routing: '011000016', bank_account: '12345678' }, ['bank_routing V02']],
    ['a reserved number of another type', { code: 'AAAAAAAAAA-90' }, ['type V02']],
    ['the department with no FEIN or phone', { code: 'AAAAAAAAAA-00', type: '3' }, ['phone V01', 'tin V01']],
    ['the department', { code: 'AAAAAAAAAA', type: '3', tin: '680000001', phone: '(916) 445-9999' }, []],
    ['an officer with a title and city', { code: 'AAAAAAAAAA-10', type: '3', state: '', zip: '' }, []],
    ['a bank record with another name', { code: 'AAAAAAAAAA-70', type: '3' }, ['name V02']],
    [
      'a bank record',
      { code: 'AAAAAAAAAA-79', type: '3', name: 'AGENCY CHECKING ACCT NBR: 011', ...noAddress },
      [],
    ],
  ])('%s', async (_, columns, faults) => {
    expect(await faultsOf('vendor', { ...vendor, ...columns })).toEqual(faults);
  });

  const person = { type: 'I', tin: '123-45-6789' };
  test.each([
    [
      { ...person, name: 'John Smithers Jr.' },
      { name_control: 'SMIT', tin: '*****6789' },
    ],
    [{ ...person, name: 'De La Rosa, Maria' }, { name_control: 'DELA' }],
    [{ ...person, name: 'Time Clocks', tax_name: 'Ann O’Neil' }, { name_control: 'ONEI' }],
    [
      { ...person, resident: 'N' },
      { resident: 'no', state_withholding: 'yes' },
    ],
    [
      { address1: 'Lab Services', address2: 'Attn: Billing', address3: '1500 Duarte St' },
      { mailing_line: '3' },
    ],
    [
      { state: 'ma', zip: '2134' },
      { state: 'MA', zip: '02134' },
    ],
    [{ zip: '981042046' }, { code: '0000000077-00', zip: '98104-2046', purge: '9' }],
  ])('%j is written as %j', async (columns, written) => {
    expect(await previewed('vendor', { ...vendor, ...columns })).toMatchObject(written);
  });

  test('a derived value follows its source, and a keyed one stays', async () => {
    await tables.change('vendor', [{ ...vendor, ...person, name: 'Ann Baker', resident: 'no' }]);
    await tables.change('vendor', [{ code: '77', name: 'Ann Carter', resident: 'yes' }]);
    expect(await tables.record('vendor', '0000000077-00')).toMatchObject({
      name_control: 'CART',
      state_withholding: 'no',
    });
    await tables.change('vendor', [{ code: '77', name_control: 'bake' }]);
    expect(await previewed('vendor', { code: '77', name: 'Ann Dole' })).toMatchObject({
      name_control: 'BAKE',
    });
  });

  test('a secret is not quoted, even under the wrong heading', async () => {
    const slipped = [
      { ...vendor, code: '78', type: 'C', tin: '98-76543210' },
      { ...vendor, code: '79', resident: '987-65-4321' },
      { ...vendor, code: '80', zip: '98765432' },
    ];
    const result = await tables.change('vendor', slipped);
    expect(places(result)).toEqual(['2 tin V02', '3 resident V02', '4 zip V02']);
    expect(JSON.stringify(result).replaceAll('-', '')).not.toContain('98765');
  });
});

describe('a project', () => {
  const dates = { start_date: '2026-07-01', end_date: '2027-06-30' };
  test.each([
    ['type 0 needs no dates', {}, []],
    ['type A needs no dates', { type: 'a' }, []],
    ['type 2 needs both', { type: '2' }, ['start_date V01', 'end_date V01']],
    ['type 1 needs a catalog number', { type: '1', ...dates }, ['federal_catalog V01']],
    ['type B with one', { type: 'B', ...dates, federal_catalog: '16579012' }, []],
    ['an end before the start', { ...dates, end_date: '2026-06-30' }, ['end_date V02']],
    ['a lettered phase', { code: 'AQ0001-AB' }, ['code V02']],
    ['project zero', { code: '0' }, ['code D75']],
    ['a subgrantee of zeros', { subgrantee: '000' }, ['subgrantee V02']],
    ['a subgrantee on an agency project', { subgrantee: 'KERN' }, ['subgrantee V02']],
    ['a subgrantee on a local agency grant', { type: 'D', ...dates, subgrantee: 'KERN' }, []],
    ['revenue level 3', { revenue_level: '3' }, ['revenue_level V02']],
  ])('%s', async (_, columns, faults) => {
    expect(await faultsOf('project', { code: 'AQ0001', title: 'Study', ...columns })).toEqual(faults);
  });

  test('its controls take the manual’s numbers', async () => {
    const keyed = { code: 'AQ0001', title: 'Study', control: '2', cash_control: '1.0', billing_cycle: '1' };
    expect(await previewed('project', keyed)).toMatchObject({
      control: 'warning',
      cash_control: 'fatal',
      billing_cycle: 'yes',
    });
  });

  test('once descriptors are kept, a project needs its number and its catalog number there', async () => {
    await books.load({
      federal_catalog: [{ code: '66.605', title: 'Partnership grants' }],
      project_number: [{ code: 'AQ0001', title: 'Air studies' }],
    });
    const project = (code, federal_catalog) => ({ code, title: 'Study', federal_catalog });
    const result = await tables.change('project', [
      project('AQ0001-01', '66605'),
      project('ZZ0009', '10.001'),
    ]);
    expect([result.added, ...places(result)]).toEqual([0, '3 code V03', '3 federal_catalog V03']);
  });
});

test('a budget sequence is kept for each appropriation, and serves only its own reference and fund', async () => {
  const sequence = {
    year: '26',
    code: '1',
    title: 'Budget Act',
    appropriation_org: '9990',
    reference: '1',
    enactment_year: '2026',
  };
  await tables.change('budget_sequence', [
    { ...sequence, fund: '1' },
    { ...sequence, fund: '44' },
  ]);
  expect(await tables.keys('budget_sequence')).toEqual([
    '2026|001|9990|001|0001|2026',
    '2026|001|9990|001|0044|2026',
  ]);
  expect(await faultsOf('budget_sequence', { ...sequence, fund: '9' })).toEqual(['fund V03']);
  expect(await faultsOf('budget_sequence', { ...sequence, title3: 'More' })).toEqual(['title2 V01']);
  await books.load({
    budget_sequence: [
      { ...sequence, code: '2', fund: '44' },
      { year: '26', code: '3', title: 'For any appropriation' },
    ],
    appropriation: [
      { year: '2026', code: '001', reference: '1' },
      { year: '2026', code: '044', reference: '101' },
    ],
  });
  const messagesOn = async (appropriation, budget_sequence) =>
    (await books.check([{ tc: '010', appropriation, budget_sequence, amount: '1' }])).findings.map(
      ({ code, message }) => `${code} ${message}`,
    );
  expect([await messagesOn('001', '001'), await messagesOn('044', '003')]).toEqual([[], []]);
  expect(await messagesOn('001', '002')).toEqual([
    'EX4 Budget sequence 002 of 2026 is for reference 001 and fund 0044. This line has reference 001 and fund 0001.',
  ]);
  expect(await messagesOn('044', '002')).toEqual([
    expect.stringMatching(/^EX4 .* has reference 101 and fund 0044/),
  ]);
  expect(await messagesOn('001', '004')).toEqual([expect.stringMatching(/^EX4 .* is not in the table/)]);

  await books.load({ reference: [{ code: '1', title: 'Support' }] });
  expect(await faultsOf('budget_sequence', { ...sequence, reference: '2' })).toEqual(['reference V03']);
});

test.each([
  ['fund', { code: '00 1' }, 'code D01'],
  ['fund', { code: '12345' }, 'code D31'],
  ['fund', { code: '0002', title: '' }, 'title D07'],
  ['fund', { code: '0002', appropriations_limit: 'X' }, 'appropriations_limit D02'],
  ['fund', { code: '0002', fund_sources: 'G,Z' }, 'fund_sources D71'],
  ['fund', { code: '0' }, 'code D56'],
  ['fund', { code: '0001-00' }, 'code D57'],
  ['fund', { code: '0001', action: 'add' }, 'code D04'],
  ['fund', { code: '0002', action: 'delete' }, 'code D05'],
  ['fund', { code: '0002', action: 'change' }, 'code D06'],
  ['object', { code: '0' }, 'code D84'],
  ['source', { code: '0' }, 'code D64'],
  ['source', { code: '161400-01' }, 'code D34'],
  ['source', { code: '161400', accounts: '8001' }, 'accounts D36'],
  ['source', { code: '991900', appropriations_limit: 'I' }, 'appropriations_limit D38'],
  ['subsidiary', { account: '1999', code: '1' }, 'account D33'],
  ['account', { code: '1999', normal_balance: 'X' }, 'normal_balance D39'],
  ['account', { code: '1999', type: 'real' }, 'type D40'],
  ['fund_source', { code: '1' }, 'code D54'],
  ['method', { code: '0' }, 'code D59'],
  ['reference', { code: '0' }, 'code D60'],
  ['check_message', { code: '9001' }, 'code EM4'],
  ['program', { code: '00' }, 'code D49'],
  ['program', { code: '1000' }, 'code D50'],
  ['program', { code: '1020000' }, 'code D51'],
  ['program', { code: '1020300000' }, 'code D52'],
  ['program', { code: '102' }, 'code D31'],
  ['section', { code: '1020' }, 'code D18'],
  ['section', { code: '102030' }, 'code D19'],
  ['section', { code: '10203040' }, 'code D20'],
  ['section', { code: '1020304050' }, 'code D21'],
])('%s %j gives %s', async (table, record, fault) => {
  expect(await faultsOf(table, { title: 'Title', ...record })).toEqual([fault]);
});

test.each([
  ['section', 'D42'],
  ['program', 'D43'],
])('a %s goes only with its lower levels', async (table, fault) => {
  const levels = [
    { code: '1020', title: 'Lower' },
    { code: '10', title: 'Higher' },
  ];
  expect((await tables.change(table, levels)).added).toBe(2);
  expect(await faultsOf(table, { code: '10', action: 'delete' })).toEqual([`code ${fault}`]);
  expect(
    (
      await tables.change(
        table,
        levels.map(({ code }) => ({ code, action: 'delete' })),
      )
    ).deleted,
  ).toBe(2);
});

test('an object’s category is checked once categories are kept', async () => {
  const object = { code: '501', title: 'Grants', category: '7' };
  expect(await faultsOf('object', object)).toEqual([]);
  await books.load({ category: [{ code: '1', title: 'Personal services' }] });
  expect(await faultsOf('object', object)).toEqual(['category D72']);
});
