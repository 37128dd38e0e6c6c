// Seeded random receivables, interest and billing, against a plain model that counts one day at a time.
import { reverseBatch } from '../../server/batches/reverse';
import { addDays } from '../../src/calendar/dates';
import { BOOKS, openOffice, refusedWith } from '../server/collecting/support';
import { rows } from '../server/reports/reading';
import { seeded } from '../support/seeded';
import { dollars } from './audit';

const STEPS = Number(process.env.FUNDSHEET_SIMULATION_STEPS ?? 150);
const SEED = Number(process.env.FUNDSHEET_SIMULATION_SEED ?? 1);
const [RATE, FEE, GRACE] = [12, 700, 10];
const total = (figures) => figures.reduce((sum, figure) => sum + figure, 0);
const inCents = (decimal) => Math.round(decimal * 100);

test.each(BOOKS)(
  `the aging equals the ledger and the model in %s, with seed ${SEED}`,
  async (book) => {
    const random = seeded(SEED);
    const office = await openOffice(book, { today: '2026-07-06' });
    const { clock, codes, enter } = office;
    await office.terms({
      rate: String(RATE),
      late_fee: dollars(FEE),
      grace_days: String(GRACE),
      due_days: '15',
    });
    await office.load({
      grant: [{ code: 'AIR105', title: 'Clean air', control: 'none' }],
      grant_billing: [{ code: 'AIR105', vendor: '2', revenue: codes.interestRevenue, indirect_rate: '25' }],
    });
    await office.post([{ ...codes.budget, amount: '99999999' }]);

    const bills = [];
    const grant = { budget: 0, claims: [], billed: 0, drawn: 0 };
    const owed = (bill) => bill.fee + bill.interest + bill.principal;
    const done = new Set();
    function lower(bill, amount) {
      const shares = {};
      for (const part of ['fee', 'interest', 'principal']) {
        shares[part] = Math.min(bill[part], amount);
        bill[part] -= shares[part];
        amount -= shares[part];
      }
      return shares;
    }
    const settling = (kind) => async (bill) => {
      const amount = random.chance(0.3) ? Math.max(1, owed(bill)) : random.between(1, 40_000);
      const answer = await refusedWith(enter(kind, { ref_doc: bill.doc, amount: dollars(amount) }));
      expect(answer).toBe(amount > owed(bill) ? 'F08 amount' : 'accepted');
      if (answer !== 'accepted') return;
      const shares = lower(bill, amount);
      if (kind === 'collect') Object.assign(bill, { lastPaid: shares, unpaidCentDays: 0 });
    };
    const steps = {
      async invoice() {
        const [quantity, cost] = [random.between(1, 9), random.between(1, 30_000)];
        const fund = random.pick([codes.fund, codes.otherFund]);
        const { doc } = await office.invoice(
          [{ narrative: 'Tests', quantity: String(quantity), unit_cost: dollars(cost) }],
          { fund },
        );
        bills.push({
          doc,
          due: addDays(clock.date, 15),
          principal: quantity * cost,
          interest: 0,
          fee: 0,
          centDays: 0,
        });
      },
      collect: settling('collect'),
      writeOff: settling('write-off'),
      async adjust(bill) {
        const amount = random.between(1, 9000) * random.pick([1, -1]);
        const answer = await refusedWith(enter('adjust', { ref_doc: bill.doc, amount: dollars(amount) }));
        expect(answer).toBe(bill.principal + amount < 0 ? 'F08 amount' : 'accepted');
        if (answer === 'accepted') bill.principal += amount;
      },
      async dishonor(bill) {
        if (!bill.lastPaid) return;
        await enter('dishonor-collection', { ref_doc: bill.doc, amount: dollars(owed(bill.lastPaid)) });
        for (const part in bill.lastPaid) bill[part] += bill.lastPaid[part];
        bill.centDays += bill.unpaidCentDays;
        bill.lastPaid = undefined;
        done.add('a returned check');
      },
      days() {
        for (let days = random.between(1, 12); days > 0 && clock.date < '2027-06-30'; days--) {
          clock.date = addDays(clock.date, 1);
          for (const bill of bills.filter(({ due }) => clock.date > due)) {
            bill.centDays += bill.principal;
            // What the last payment has saved, which is owed after all if its check is returned.
            if (bill.lastPaid) bill.unpaidCentDays += bill.lastPaid.principal;
          }
        }
      },
      async interest() {
        await office.run('interest');
        const month = clock.date.slice(0, 7);
        for (const bill of bills) {
          if (bill.principal === 0 || bill.month === month || clock.date < addDays(bill.due, GRACE)) continue;
          const interest = Math.floor((bill.centDays * RATE + 18_250) / 36_500);
          if (bill.month) done.add('a second month’s charge');
          Object.assign(
            bill,
            { month, interest: bill.interest + interest, fee: bill.fee + FEE },
            interest > 0 && { centDays: 0 },
          );
        }
      },
      async spend() {
        const cost = random.between(1, 5000) * 4;
        const { batch } = await office.post([{ ...codes.spend, grant: 'AIR105', amount: dollars(cost) }]);
        grant.claims.push({ batch, amount: cost * 1.25 });
      },
      async reverse() {
        const [claim] = grant.claims.splice(random.between(0, grant.claims.length), 1);
        if (claim) await office.write((context) => reverseBatch(context, claim.batch));
      },
      async award() {
        const amount = random.between(1, 30_000);
        await office.post([
          { tc: '075', doc: 'AB', fund: codes.fund, grant: 'AIR105', amount: dollars(amount) },
        ]);
        grant.budget += amount;
      },
      async billing() {
        await office.run('billing');
        const billed = Math.min(grant.budget, total(grant.claims.map(({ amount }) => amount)));
        if (billed < grant.billed) done.add('a credit');
        if (billed > 0 && billed === grant.budget) done.add('the billable budget');
        grant.billed = billed;
      },
      async draw() {
        const [open] = await rows(office, 'DAFR9760', { account: codes.accounts.federal }, 'doc balance');
        if (!open) return;
        await enter('collect', { ref_doc: open.split(' ')[0] });
        grant.drawn += inCents(open.split(' ')[1]);
      },
    };

    async function audit() {
      const agedIn = async (name, more = {}) =>
        total(
          (await rows(office, 'DAFR9760', { account: codes.accounts[name], ...more }, 'balance')).map(
            inCents,
          ),
        );
      for (const name of ['billed', 'interest', 'federal'])
        for (const period of ['CM', 'PM'])
          expect([name, period, dollars(await agedIn(name, { period }))]).toEqual([
            name,
            period,
            await office.balance(name, { period }),
          ]);
      expect(await agedIn('billed')).toBe(total(bills.map(({ principal }) => principal)));
      expect(await agedIn('interest')).toBe(total(bills.map(({ interest, fee }) => interest + fee)));
      expect((await agedIn('federal')) + inCents(await office.balance('deferred'))).toBe(
        grant.billed - grant.drawn,
      );
      const late = bills.filter(({ due }) => clock.date > addDays(due, 90)).map(({ principal }) => principal);
      expect(
        total(
          (await rows(office, 'DAFR9760', { account: codes.accounts.billed }, 'late_over_90')).map(inCents),
        ),
      ).toBe(total(late));
    }

    await steps.invoice();
    const names = [...Object.keys(steps), 'collect', 'days', 'days', 'spend', 'reverse', 'billing'];
    for (let step = 1; step <= STEPS; step++) {
      await steps[random.pick(names)](random.pick(bills));
      if (step % 15 === 0 || step === STEPS) await audit();
    }
    expect(await office.damage()).toEqual([]);
    if (SEED === 1 && STEPS >= 150)
      expect([...done].sort()).toEqual([
        'a credit',
        'a returned check',
        'a second month’s charge',
        'the billable budget',
      ]);
  },
  600_000,
);
