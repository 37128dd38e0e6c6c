import { releaseBatch } from '../../../server/batches/release';
import { showBatch } from '../../../server/batches/show';
import { runCycle } from '../../../server/cycle/cycle';
import { dueEntries, scheduledDays } from '../../../server/cycle/due-entries';
import { generateEntries, skipEntries } from '../../../server/cycle/recurring';
import { openBooks, ORG, places, user } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

test.each([
  ['31', '2027-01-01', '2027-04-30', ['2027-01-31', '2027-02-28', '2027-03-31', '2027-04-30']],
  ['29', '2028-02-01', '2028-03-28', ['2028-02-29']],
  ['15, 0101', '2026-12-16', '2027-02-15', ['2027-01-01', '2027-01-15', '2027-02-15']],
  ['0229', '2027-01-01', '2027-12-31', ['2027-02-28']],
])('the schedule %s from %s through %s', (schedule, from, through, days) => {
  expect(scheduledDays(schedule, from, through)).toEqual(days);
});

const claim = { tc: '231', pca: '10100', object: '201', vendor: '1' };
const entry = (code, more = {}) => ({
  code,
  title: 'Office rent',
  type: 'scheduled',
  schedule: '31',
  run: 'generate',
  start_date: '2026-12-01',
  ...claim,
  amount: '100',
  ...more,
});

onBothDatabases('Recurring transactions', (database) => {
  async function booksWith(...recurring) {
    const books = await openBooks({ database });
    await books.post([{ tc: '010', appropriation: '001', amount: '10000' }]);
    await books.load({ recurring });
    const cycleOn = (date) => ((books.clock.date = date), runCycle(books.site, { org: ORG, user: 'test' }));
    return { ...books, cycleOn, spent: () => books.figure('spent', { appropriation: '001' }) };
  }

  test('200.00 splits into 50, 50 and 100, and 100.00 into thirds to the cent', async () => {
    const split = (code, percents) =>
      percents.map((percent, place) => ({
        code,
        line: String(place + 1),
        title: 'Shared',
        type: 'split',
        percent,
        pca: place ? '10200' : '10100',
      }));
    const books = await booksWith(
      ...split('SHARE', ['25', '25', '50']),
      ...split('THIRD', ['33.3334', '33.3333', '33.3333']),
    );
    const parts = async (rti, amount) => {
      const { batch } = await books.post([{ ...claim, rti, amount }], { count: '3' });
      return (await books.read((context) => showBatch(context, batch))).lines.map(
        (line) => line.fields.amount,
      );
    };
    expect(await parts('SHARE', '200.00')).toEqual(['50.00', '50.00', '100.00']);
    expect(await parts('THIRD', '100.00')).toEqual(['33.34', '33.33', '33.33']);
  });

  test('a repeated cycle doubles nothing, a missed one loses nothing, and a new schedule brings back no past month', async () => {
    const books = await booksWith(entry('RENT', { end_date: '2027-04-20' }));
    const spentOn = async (date) => (await books.cycleOn(date), books.spent());
    expect([
      await spentOn('2026-12-30'),
      await spentOn('2026-12-31'),
      await spentOn('2026-12-31'),
      await spentOn('2027-02-28'),
    ]).toEqual(['0.00', '100.00', '100.00', '300.00']);
    await books.load({ recurring: [entry('RENT', { schedule: '15', end_date: '2027-04-20' })] });
    expect([await spentOn('2027-03-01'), await spentOn('2027-06-30')]).toEqual(['300.00', '500.00']);
    expect(await books.damage()).toEqual([]);
  });

  test('a wrong entry is suspended, held or left waiting, and stops no other', async () => {
    const books = await booksWith(
      entry('RENT'),
      entry('BADPCA', { pca: '99999' }),
      entry('HALF', { tc: '472', doc: 'TR', vendor: '' }),
      entry('CLOSE', { tc: '360' }),
    );
    const run = await books.cycleOn('2026-12-31');
    expect(run.batches.map((batch) => batch.status).sort()).toEqual(['held', 'posted', 'suspended']);
    expect(places(run.steps.find(({ step }) => step === 'recurring'))).toEqual(['tc T03']);
    expect((await books.read(dueEntries)).map(({ code }) => code)).toEqual(['CLOSE']);
    expect(await books.spent()).toBe('100.00');
  });

  test('under the two-person rule, an entry’s batch waits for someone who did not write the entry', async () => {
    const books = await booksWith();
    const [ann, bo, cy] = ['ann', 'bo', 'cy'].map((name) =>
      books.as(user(name, 'tables', 'prepare', 'release')),
    );
    const release = (by, { batch }) =>
      by
        .write((context) => releaseBatch(context, batch))
        .then(
          ({ status }) => status,
          (error) => error.findings[0].code,
        );
    await ann.load({ recurring: [entry('RENT')] });
    await bo.load({ recurring: [entry('RENT', { title: 'Rent' })] });
    const [december] = (await books.cycleOn('2026-12-31')).batches;
    expect((await books.cycleOn('2026-12-31')).batches).toEqual([]);
    expect(await books.spent()).toBe('0.00');
    expect([await release(ann, december), await release(bo, december), await release(cy, december)]).toEqual([
      'S04',
      'S04',
      'posted',
    ]);

    books.clock.date = '2027-01-31';
    const [january] = (await cy.write((context) => generateEntries(context, 'RENT'))).batches;
    expect([await release(cy, january), await release(bo, january), await release(ann, january)]).toEqual([
      'S04',
      'S04',
      'posted',
    ]);

    await books.set('two-person-release', 'no');
    await books.cycleOn('2027-02-28');
    expect(await books.spent()).toBe('300.00');
  });

  test('a proof entry is only listed, until someone generates or skips it', async () => {
    const books = await booksWith(entry('RENT', { run: 'proof' }));
    const run = await books.cycleOn('2027-01-31');
    expect(run.steps.flatMap((step) => step.sentences)).toContain(
      'Proof only, not generated: entry RENT, for 2026-12-31, 2027-01-31.',
    );
    const clerk = books.as(user('clerk', 'prepare'));
    await clerk.write((context) => skipEntries(context, 'RENT', '2026-12-31'));
    const { batches } = await clerk.write((context) => generateEntries(context, 'rent'));
    expect(batches).toMatchObject([{ status: 'held', awaiting_release: true, amount: '100.00' }]);
    await expect(clerk.write((context) => generateEntries(context, 'RENT'))).rejects.toThrow(
      'Nothing of scheduled entry RENT is due',
    );
  });
});
