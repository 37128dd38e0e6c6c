import { correctBatch } from '../../../server/batches/correct';
import { correctionTarget } from '../../../server/batches/correction-names';
import { deleteBatch } from '../../../server/batches/delete';
import { recallBatch, returnBatch, submitStoredBatch } from '../../../server/batches/hand-on';
import { releaseBatch } from '../../../server/batches/release';
import { amendBatch, changeBatch } from '../../../server/batches/revise';
import { listBatches, showBatch } from '../../../server/batches/show';
import { runCycle } from '../../../server/cycle/cycle';
import { bookNamed } from '../../../src/books/books';
import { openBooks, ORG, places, user } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});
const inYear = (fields) => ({ year: '2026', ...fields });

onBothDatabases('A stored batch', (database) => {
  let books, clerk, senior, approver;
  beforeAll(async () => {
    books = await openBooks({ database });
    await books.post([{ tc: '010', appropriation: '001', amount: '100000' }]);
    clerk = books.as(user('clerk', 'prepare'));
    senior = books.as(user('senior', 'prepare', 'release', 'override'));
    approver = books.as(user('approver', 'release'));
  });
  const by = (who, service, ...rest) => who.write((context) => service(context, ...rest));
  const show = (id, query?) => books.read((context) => showBatch(context, id, query));
  const hold = async (lines, header = {}, who = clerk) =>
    (await who.submit(lines, header, { action: 'hold' })).batch;
  const queue = async () =>
    (await books.read((context) => listBatches(context, { awaiting: 'yes' }))).map((one) => one.batch);
  const column = async (id, field) => (await show(id)).lines.map((line) => line.fields[field]);
  const corrections = async (id) =>
    (await show(id)).log.filter((entry) => entry.action === 'corrected').map((entry) => entry.detail);

  test('is held, put right, submitted, returned, recalled and released', async () => {
    const id = await hold([claim('10'), claim('20')], { count: '3' });
    expect(places(await by(clerk, submitStoredBatch, id))).toEqual(['header.count B01']);
    expect(await by(clerk, amendBatch, id, { add: [inYear(claim('30'))] })).toMatchObject({
      count: 3,
      amount: '60.00',
      findings: [],
    });
    await by(clerk, submitStoredBatch, id);
    expect(await queue()).toEqual([id]);
    await expect(by(approver, returnBatch, id, ' ')).rejects.toThrow('The reason is blank');
    await by(approver, returnBatch, id, 'Attach the invoices');
    expect([await queue(), (await show(id)).returned]).toEqual([
      [],
      'Returned by approver: Attach the invoices',
    ]);
    await by(clerk, submitStoredBatch, id);
    expect(await by(clerk, recallBatch, id)).toMatchObject({ status: 'held', awaiting_release: false });
    expect((await by(approver, releaseBatch, id)).status).toBe('posted');
    await expect(by(clerk, deleteBatch, id)).rejects.toThrow('is posted, so it cannot be deleted');
    await expect(by(clerk, correctBatch, id, { field: 'pca', value: '10200' })).rejects.toThrow('Q03');
  });

  test('whoever changes it cannot release it, and what the approver saw no longer releases', async () => {
    const { batch: id } = await clerk.submit([claim('10')]);
    const { version } = await show(id);
    await by(senior, correctBatch, id, { field: 'amount', value: '1000' });
    expect(await show(id)).toMatchObject({ prepared_by: ['clerk', 'senior'], awaiting_release: false });
    await expect(by(senior, releaseBatch, id)).rejects.toThrow('S04');
    await expect(by(approver, releaseBatch, id, version)).rejects.toThrow('Q05');
  });

  test('a released batch that is changed or recalled is left alone by the cycle', async () => {
    const [changed, recalled] = [
      await books.post([claim('1')], { edit_mode: '1' }),
      await books.post([claim('2')], { edit_mode: '1' }),
    ];
    await by(clerk, correctBatch, changed.batch, { field: 'amount', value: '5' });
    await by(clerk, recallBatch, recalled.batch);
    expect((await runCycle(books.site, { org: ORG, user: 'test' })).batches).toEqual([]);
  });

  test('rights are checked on the lines that change, and only on those', async () => {
    const id = await hold([claim('10', { override: 'W' }), claim('20')], {}, senior);
    await by(clerk, correctBatch, id, { field: 'amount', value: '25', lines: [2] });
    await expect(by(clerk, correctBatch, id, { field: 'amount', value: '9999', lines: [1] })).rejects.toThrow(
      'S01',
    );
    await expect(by(clerk, correctBatch, id, { field: 'org', value: '1111', lines: [2] })).rejects.toThrow(
      'S02',
    );
    await expect(by(clerk, amendBatch, id, { add: [inYear(claim('1', { override: 'W' }))] })).rejects.toThrow(
      'S01',
    );
    expect(await column(id, 'amount')).toEqual(['10', '25.00']);
  });

  test('is corrected by line, group, mass change and header, and each change is logged', async () => {
    const id = await hold([
      claim('1', { pca: '10199' }),
      claim('2', { pca: '10199' }),
      claim('3', { invoice: 'A1' }),
    ]);
    const correct = (field, value, more = {}) => by(clerk, correctBatch, id, { field, value, ...more });
    await correct('GR24', '10200', { where: '10199' });
    await correct('AO', '7', { lines: [1, 3] });
    await correct('26', '382', { lines: [1] });
    await correct('27', '$', { where: '07' });
    await correct('37', '$', { lines: [3] });
    await correct('DELETE', undefined, { lines: [2] });
    expect(await correct('11', '4.00')).toMatchObject({ count: 2, amount: '4.00', findings: [] });
    expect(await corrections(id)).toEqual([
      'Lines 1-2: PCA from 10199 to 10200',
      'Lines 1, 3: Object from 201 to 201-07',
      'Line 1: Object from 201-07 to 382-07',
      'Line 1: Object from 382-07 to 382',
      'Line 3: Object from 201-07 to 201',
      'Line 3: Invoice from A1 to blank',
      'Line 2 deleted: year 2026, tc 231, pca 10200, object 201, vendor 1, amount 2',
      'Header: amount from blank to 4.00',
    ]);
    await correct('GR17', '0440044D1', { lines: [1] });
    expect((await show(id)).lines[0].fields).toMatchObject({
      appropriation: '044',
      fund: '0044',
      fund_source: 'D',
      method: '1',
    });
  });

  test.each([
    [{ field: 'vendr', value: '1' }, 'Did you mean vendor?'],
    [{ field: 'amount', value: '5' }, 'all 2 lines the same amount'],
    [{ field: 'amount', value: '12.345', lines: [1] }, 'E08'],
    [{ field: 'pca', value: '' }, 'No value is given'],
    [{ field: 'pca', value: '10200', lines: [9] }, 'no unposted line 9'],
    [{ field: 'pca', value: '10200', where: '55555' }, 'None of those lines has PCA 55555'],
    [{ field: 'DELETE', where: '10100' }, 'Only where'],
    [{ field: 'FD', value: '01' }, 'Line 1 has no fund'],
    [{ field: 'fm', value: '14' }, 'E12'],
    [{ field: 'number', value: '900' }, 'it identifies the batch'],
  ])('the correction %j is refused, and changes nothing', async (correction, message) => {
    const id = await hold([claim('1'), claim('2')]);
    await expect(by(clerk, correctBatch, id, correction)).rejects.toThrow(message);
    expect((await show(id)).version).toBe(1);
  });

  test('comes back from a sheet with lines changed, added and left out', async () => {
    const id = await hold([
      claim('1', { rowId: 'a' }),
      claim('2', { rowId: 'b' }),
      claim('3', { rowId: 'c' }),
    ]);
    const lines = [
      { sequence: 1, row: 9, rowId: 'a', fields: inYear(claim('1.00', { vendor: '0000000001-00' })) },
      { sequence: 2, row: 10, rowId: 'b2', fields: inYear(claim('2', { pca: '99999' })) },
      { row: 11, rowId: 'd', fields: inYear(claim('4')) },
    ];
    const result = await by(clerk, changeBatch, id, { version: 1, lines, submit: true });
    expect([result.amount, result.awaiting_release, places(result)]).toEqual(['7.00', false, ['10 pca E65']]);
    expect((await show(id)).lines.map((line) => line.sequence)).toEqual([1, 2, 4]);
    expect(await corrections(id)).toHaveLength(3);
    const again = await clerk.check(['a', 'b', 'b2', 'c', 'd'].map((rowId) => claim('1', { rowId })));
    expect(places(again)).toEqual(['2 E21', '3 E21', '4 E21', '6 E21']);
    await expect(by(clerk, changeBatch, id, { version: 1, lines })).rejects.toThrow('Q05');
    await expect(by(clerk, changeBatch, id, { version: 2, lines: [lines[0], lines[0]] })).rejects.toThrow(
      'named twice',
    );
  });

  test('once deleted, keeps its record and frees its rows', async () => {
    const id = await hold([claim('10', { rowId: 'kept' })]);
    await by(clerk, deleteBatch, id);
    expect(await show(id)).toMatchObject({ status: 'deleted', lines: [{ fields: { amount: '10' } }] });
    await expect(by(approver, releaseBatch, id)).rejects.toThrow('is deleted');
    expect((await books.post([claim('10', { rowId: 'kept' })])).status).toBe('posted');
  });

  test('a split keeps its row ID while any part of it is left', async () => {
    await books.load({
      recurring: ['10100', '10200'].map((pca, place) => ({
        code: 'HALF',
        line: String(place + 1),
        title: 'Half',
        type: 'split',
        percent: '50',
        pca,
      })),
    });
    const id = await hold([claim('10', { rti: 'HALF', rowId: 'split' })]);
    await by(clerk, amendBatch, id, { delete: [1] });
    expect(places(await clerk.check([claim('10', { rowId: 'split' })]))).toEqual(['2 E21']);
  });

  test('partly posted, keeps its posted lines and its count through correction and deletion', async () => {
    const lines = [claim('10'), claim('20', { pca: '99999' }), claim('30', { pca: '99998' })];
    const { batch: id } = await books.post(lines, { edit_mode: '0', count: '3', amount: '60' });
    await runCycle(books.site, { org: ORG, user: 'test' });
    await expect(by(clerk, correctBatch, id, { field: 'pca', value: '10200', lines: [1] })).rejects.toThrow(
      'no unposted line 1',
    );
    await by(clerk, correctBatch, id, { field: 'pca', value: '10200', lines: [2] });
    expect(await by(clerk, amendBatch, id, { add: [inYear(claim('5'))] })).toMatchObject({
      status: 'suspended',
      count: 4,
      amount: '65.00',
    });
    await by(approver, releaseBatch, id);
    await runCycle(books.site, { org: ORG, user: 'test' });
    expect(await show(id, { only: 'findings', limit: 1 })).toMatchObject({
      unposted_count: 1,
      lines: [{ sequence: 3 }],
    });
    expect(await by(clerk, deleteBatch, id)).toMatchObject({ status: 'posted', count: 3, amount: '35.00' });
    expect(await column(id, 'pca')).toEqual(['10100', '10200', '10100']);
    expect(await books.damage()).toEqual([]);
  });

  test('is found by its description', async () => {
    const id = await hold([claim('1')], { description: '100% Postage' });
    const found = await books.read((context) => listBatches(context, { search: '0% post' }));
    expect(found.map((one) => one.batch)).toEqual([id]);
  });
});

test.each([
  ['california', '27', { field: 'object', part: 'suffix' }],
  ['california', '08', { header: 'fm' }],
  ['california', 'GROUP FM', { header: 'fm' }],
  ['california', 'BATCH AMOUNT', { header: 'amount' }],
  ['california', 'GROUP PCA', { field: 'pca' }],
  ['california', 'grant', { field: 'grant' }],
  ['oregon', '27', { field: 'account' }],
  ['oregon', '08', { field: 'year' }],
  ['oregon', '06', { field: 'object', part: 'suffix' }],
  ['oregon', '11', undefined],
])('in %s, a correction of %s means %j', (book, name, target) => {
  expect(correctionTarget(bookNamed(book), name)).toEqual(target);
});
