// Seeded random checks and claim schedules through the real services, against plain lists.
import { cancelPayment } from '../../server/paying/cancel-payment';
import { printChecks, restartChecks } from '../../server/paying/checks/print-checks';
import { releaseChecks } from '../../server/paying/checks/release-checks';
import { fileSchedule, paySchedule, withdrawSchedule } from '../../server/paying/claims/claim-schedules';
import { clearPayment } from '../../server/paying/outstanding';
import { addDays } from '../../src/calendar/dates';
import { balances, BOOKS, budgeted, register } from '../server/paying/support';
import { rows } from '../server/reports/reading';
import { seeded } from '../support/seeded';
import { dollars } from './audit';

const STEPS = Number(process.env.FUNDSHEET_SIMULATION_STEPS ?? 150);
const SEED = Number(process.env.FUNDSHEET_SIMULATION_SEED ?? 1);

const having = (items, ...statuses) => items.filter(({ status }) => statuses.includes(status));
const total = (items, ...statuses) => having(items, ...statuses).reduce((sum, { amount }) => sum + amount, 0);

/** Each action is the items that it could act on, and what it does to one of them. Each batch has one line. */
function actions(books, book, { checks, claims, withdrawn }, { between }) {
  let [serial, schedule] = [0, 0];
  const nextNumber = () => `011-${String(++serial).padStart(6, '0')}`;
  const keyed = (items, line, status) => async () => {
    const amount = between(1, 90_000);
    const { batch } = await books.post([{ ...line, vendor: String(between(1, 2)), amount: dollars(amount) }]);
    items.push({ batch, amount, status });
  };
  const moving = (items, from, to, work) => [
    () => having(items, from),
    async (item) => {
      await books.write((context) => work(context, item));
      item.status = to;
    },
  ];
  return {
    check: [() => [{}], keyed(checks, BOOKS[book].automated, 'waiting')],
    claim: [() => [{}], keyed(claims, BOOKS[book].claim, 'open')],
    print: moving(checks, 'waiting', 'printed', (context, check) =>
      printChecks(context, (check.number = nextNumber()), [check.batch]),
    ),
    restart: [
      () =>
        having(checks, 'printed')
          .sort((a, b) => a.number.localeCompare(b.number))
          .slice(-1),
      async (check) => {
        checks.push({ ...check, status: 'spoiled' });
        check.number = nextNumber();
        await books.write((context) => restartChecks(context, '000-000000', check.number));
      },
    ],
    release: moving(checks, 'printed', 'outstanding', (context, { batch }) =>
      releaseChecks(context, [batch]),
    ),
    void: moving(checks, 'outstanding', 'cancelled', (context, { number }) =>
      cancelPayment(context, number, { reason: 'Lost' }),
    ),
    clear: moving(checks, 'outstanding', 'paid', (context, { number }) => clearPayment(context, number)),
    file: moving(claims, 'open', 'filed', (context, claim) => {
      claim.schedule = String(++schedule).padStart(7, '0');
      claim.number = `${claim.schedule}-0001`;
      return fileSchedule(context, claim.schedule, [claim.batch]);
    }),
    withdraw: moving(claims, 'filed', 'open', (context, claim) => {
      withdrawn.push({ ...claim, status: 'cancelled' });
      return withdrawSchedule(context, claim.schedule, 'Unsigned');
    }),
    pay: moving(claims, 'filed', 'paid', (context, claim) => paySchedule(context, claim.schedule)),
  };
}

async function audit(books, book, { checks, claims, withdrawn }) {
  const [advanced, paid] = [total(checks, 'outstanding', 'paid'), total(claims, 'paid')];
  const { checking, treasury } = BOOKS[book].accounts;
  const cashOut = checking === treasury ? [advanced + paid, advanced + paid] : [advanced, paid];
  expect(await balances(books, 'advances claimed filed checking treasury')).toBe(
    [-advanced, total(claims, 'open'), total(claims, 'filed'), ...cashOut]
      .map((figure) => dollars(0 - figure))
      .join(' '),
  );
  const listed = [...checks, ...having(claims, 'filed', 'paid'), ...withdrawn].filter(({ number }) => number);
  expect(await register(books)).toEqual(
    listed.map(({ number, status, amount }) => `${number} ${status} ${dollars(amount)}`).sort(),
  );
  expect((await rows(books, 'OUTSTANDING', {}, 'number')).sort()).toEqual(
    having(checks, 'outstanding')
      .map(({ number }) => number)
      .sort(),
  );
}

test.each(Object.keys(BOOKS))(
  'in %s, each check and claim is in the register and the ledger once',
  async (book) => {
    const [books, random] = [await budgeted(book), seeded(SEED)];
    const model = { checks: [], claims: [], withdrawn: [] };
    const any = (items) => items[random.between(0, items.length - 1)];
    const all = Object.entries(actions(books, book, model, random));
    const done = new Set();
    for (let step = 0; step < STEPS / 3 || done.size < all.length; step++) {
      const [name, [choices, act]] = any(all.filter(([, [possible]]) => possible().length > 0));
      books.clock.date = addDays(books.clock.date, Number(step < 100));
      await act(any(choices()));
      done.add(name);
      await audit(books, book, model);
    }
    expect(await books.damage()).toEqual([]);
  },
  240_000,
);
