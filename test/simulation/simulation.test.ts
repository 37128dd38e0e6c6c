// Random valid and invalid batches, reversals, corrections and cycles, thrown at the real services and at the model.
// FUNDSHEET_SIMULATION_STEPS runs it for longer, and FUNDSHEET_SIMULATION_SEED takes another path.
import { correctBatch } from '../../server/batches/correct';
import { deleteBatch } from '../../server/batches/delete';
import { releaseBatch } from '../../server/batches/release';
import { reverseBatch } from '../../server/batches/reverse';
import { showBatch } from '../../server/batches/show';
import { runCycle } from '../../server/cycle/cycle';
import { addDays } from '../../src/calendar/dates';
import { openBooks, ORG } from '../support/books';
import { onBothDatabases } from '../support/databases';
import { seeded } from '../support/seeded';
import { SMALL_TABLES } from '../support/small-tables';
import { audit, dollars } from './audit';
import { APPROPRIATION_OF, Model } from './model';
import { ACCOUNTS, auditReports, auditYearEndReports } from './report-totals';

const STEPS = Number(process.env.FUNDSHEET_SIMULATION_STEPS ?? 150);
const SEED = Number(process.env.FUNDSHEET_SIMULATION_SEED ?? 1);
const UNKNOWN_PCA = '10199';
const SUBSIDIARY = '00010000';
/** The last day on which a bill is over 180 days old by June 30. */
const OLD_BY = '2026-12-31';

const voucher = { doc: 'VP', due_date: '2099-01-01' };
const KEYING = {
  california: {
    groups: [['budget', 'claim', 'order', 'raise', 'lower', 'pay', 'pay', 'bill', 'collect']],
    lines: {
      budget: { tc: '010' },
      claim: { tc: '231', object: '201', vendor: '1' },
      order: { tc: '211', object: '201', vendor: '1' },
      raise: { tc: '210' },
      lower: { tc: '212' },
      pay: { tc: '232' },
      bill: { tc: '120', source: '125600' },
      collect: { tc: '141' },
    },
  },
  oregon: {
    groups: [
      ['budget'],
      ['claim', 'pay'],
      ['claim', 'pay'],
      ['order', 'order', 'raise', 'lower'],
      ['bill', 'collect'],
    ],
    lines: {
      budget: { tc: '012', doc: 'AP' },
      claim: { tc: '222', object: '4200', vendor: '1', ...voucher },
      order: { tc: '203', object: '4200', vendor: '1' },
      raise: { tc: '205', doc: 'EE' },
      lower: { tc: '206', doc: 'EE' },
      pay: { tc: '225', ...voucher },
      bill: { tc: '103', object: '0407', vendor: '2' },
      collect: { tc: '176', doc: 'CR' },
    },
    irreversible: 'pay',
  },
};

async function simulate(book, database) {
  const { pick, between, chance } = seeded(SEED);
  const books = await openBooks({ book, database, today: '2026-07-01' });
  const { groups, lines, irreversible } = KEYING[book];
  const continuing = SMALL_TABLES[book].appropriation[0].code;
  // None of these refuses anything. They give each report something to show.
  await books.load({
    project: [{ code: 'AIR001-00', title: 'Air study' }],
    pca: [{ year: books.year, code: '10200', project: 'AIR001-00' }],
    appropriation: SMALL_TABLES[book].appropriation.map((record) => ({
      ...record,
      allotment_control: 'warning',
      reversion: record.code === continuing ? '2' : '0',
    })),
    subsidiary: [{ account: ACCOUNTS[book].receivable, code: SUBSIDIARY, title: 'Counties' }],
  });
  const model = new Model();
  const reversible = [];
  const seen = new Set();
  const oldBills = [];
  let serial = 0;

  function eventOf(kind) {
    const amount = between(1, { budget: 90_000, order: 60_000, bill: 60_000 }[kind] ?? 25_000);
    const pca = chance(0.04) ? UNKNOWN_PCA : pick(Object.keys(APPROPRIATION_OF));
    if (kind === 'budget' || kind === 'claim') return { kind, pca, amount: chance(0.1) ? -amount : amount };
    if (kind === 'bill' && books.clock.date <= OLD_BY) oldBills.push(`D${serial + 1}`);
    if (kind === 'order' || kind === 'bill') return { kind, pca, amount, doc: `D${++serial}` };
    const suitable = Object.keys(model.state.documents).filter(
      (doc) => (model.state.documents[doc].kind === 'bill') === (kind === 'collect'),
    );
    const doc =
      suitable.length === 0 || chance(0.15) ? `D${serial + between(-2, 1)}` : pick(suitable.slice(-8));
    return { kind, amount, doc, final: kind === 'pay' && chance(0.2) };
  }
  const lineOf = ({ kind, pca, amount, doc, final }) => ({
    ...lines[kind],
    amount: dollars(amount),
    ...(pca ? { pca, ...(doc && { doc }) } : { ref_doc: doc }),
    ...(kind === 'bill' && { subsidiary: SUBSIDIARY }),
    ...(kind === 'pay' && { modifier: final ? 'F' : 'P' }),
  });
  function someEvents() {
    const kinds = pick(groups);
    return Array.from({ length: between(1, 4) }, () => eventOf(pick(kinds)));
  }

  async function postAtOnce() {
    const events = someEvents();
    const dryRun = await books.check(events.map(lineOf));
    const result = await books.submit(events.map(lineOf));
    const undos = model.post(events);
    expect({ events, status: result.status, findings: result.findings }).toEqual({
      events,
      status: undos ? 'posted' : 'refused',
      findings: dryRun.findings,
    });
    expect(dryRun.status).toBe(undos ? 'valid' : 'refused');
    for (const { code } of result.findings) seen.add(code);
    if (!undos) return;
    reversible.push({ id: result.batch, undos, barred: events.some(({ kind }) => kind === irreversible) });
    for (const { appropriation, after } of dryRun.preview.budgets)
      expect(await books.figure('available', { appropriation })).toBe(after);
  }

  async function reverse() {
    if (reversible.length === 0) return;
    const [{ id, undos, barred }] = reversible.splice(
      between(Math.max(0, reversible.length - 6), reversible.length - 1),
      1,
    );
    const allowed = !barred && model.reverse(undos);
    const result = await books.write((context) => reverseBatch(context, id));
    expect({ id, status: result.status }).toEqual({ id, status: allowed ? 'posted' : 'refused' });
    if (!allowed) return;
    seen.add('reversed');
    await expect(books.write((context) => reverseBatch(context, id))).rejects.toThrow('reversed already');
  }

  async function throughTheCycle() {
    const events = someEvents().map((event, place) => ({ ...event, line: place + 1 }));
    const { batch } = await books.post(events.map(lineOf), { edit_mode: '0' });
    async function cycled(released) {
      await runCycle(books.site, { org: ORG, user: 'simulation' });
      const waiting = model.cycle(released);
      const shown = await books.read((context) => showBatch(context, batch));
      const suspended = shown.lines
        .filter((line) => line.status === 'suspended')
        .map((line) => line.sequence);
      expect({ events, suspended }).toEqual({ events, suspended: waiting.map((event) => event.line) });
      return waiting;
    }
    let waiting = await cycled(events);
    if (waiting.some(({ pca }) => pca === UNKNOWN_PCA)) {
      await books.write((context) =>
        correctBatch(context, batch, { field: 'pca', value: '10200', where: UNKNOWN_PCA }),
      );
      await books.write((context) => releaseBatch(context, batch));
      waiting = await cycled(
        waiting.map((event) => (event.pca === UNKNOWN_PCA ? { ...event, pca: '10200' } : event)),
      );
      seen.add('corrected');
    }
    if (waiting.length > 0) await books.write((context) => deleteBatch(context, batch));
  }

  for (let step = 1; step <= STEPS; step++) {
    await pick([postAtOnce, postAtOnce, postAtOnce, reverse, throughTheCycle, throughTheCycle])();
    books.clock.date = addDays('2026-07-01', Math.floor((360 * step) / STEPS));
    if (step % 25 === 0 || step === STEPS) await audit(books, model);
    if (step % 75 === 0) await auditReports(books, { continuing, subsidiary: SUBSIDIARY });
  }
  books.clock.date = '2027-07-01';
  await auditYearEndReports(
    books,
    oldBills.filter((doc) => model.state.documents[doc]),
  );
  return seen;
}

onBothDatabases('The simulation', (database) => {
  // The books differ in their rules and not in their SQL, so one of them is enough for the second database.
  test.each(database === 'sqlite' ? ['california', 'oregon'] : ['oregon'])(
    'the %s book agrees with the model',
    async (book) => {
      const seen = await simulate(book, database);
      // A run that never met these would prove little.
      expect([...seen]).toEqual(expect.arrayContaining(['F01', 'F05', 'F08', 'reversed', 'corrected']));
    },
    120_000 + STEPS * 1000,
  );
});
