// Seeded random paying through the real services, against a model. After every step, the two proofs must hold.
import { cancelPayment } from '../../server/paying/cancel-payment';
import { sendDeposits } from '../../server/paying/deposits/deposit-files';
import { readReturns } from '../../server/paying/deposits/returns';
import { clearPaidItems } from '../../server/paying/outstanding';
import { selectPayments, withLines } from '../../server/paying/register';
import { remitTax } from '../../server/paying/tax/remit';
import { restartWarrants } from '../../server/paying/warrants/print-warrants';
import { addDays } from '../../src/calendar/dates';
import { cents, sum } from '../../src/money/cents';
import {
  balances,
  bankAnswer,
  BOOKS,
  budgeted,
  CONSULTANT,
  cycle,
  giveAccount,
  ORIGIN,
  refusedWith,
  register,
} from '../server/paying/support';
import { rows } from '../server/reports/reading';
import { seeded } from '../support/seeded';
import { dollars } from './audit';
import { PaymentsModel } from './payments-model';

const STEPS = Number(process.env.FUNDSHEET_SIMULATION_STEPS ?? 150);
const SEED = Number(process.env.FUNDSHEET_SIMULATION_SEED ?? 1);
const VENDORS = { plain: '1', banked: '2', withheld: '9' };

/** Each gives true if there was something for it to do. */
function actions(books, book, model, { between }) {
  const any = (items) => items[between(0, Math.max(items.length - 1, 0))];
  const today = () => books.clock.date;
  const item = ({ number, amount }) => ({ number, amount: BigInt(amount), date: today() });
  const on = (choose, act) => async () => {
    const payment = any(choose());
    if (payment) await act(payment);
    return payment !== undefined;
  };
  const cancel = (reissue) =>
    on(
      () => model.having('outstanding'),
      async (payment) => {
        await books.write((context) => cancelPayment(context, payment.number, { reason: 'Lost', reissue }));
        model.undo(payment, 'cancelled', reissue && today());
      },
    );
  return {
    async voucher() {
      const vouchers = [between(1, 90_000), between(1, 90_000), -between(1, 60_000)].map((amount) => ({
        amount,
        vendor: any(Object.values(VENDORS)),
        due: addDays(today(), between(0, 2)),
      }));
      await books.post(
        vouchers.map(({ amount, vendor, due }) => ({
          ...BOOKS[book].voucher,
          pca: any(['10100', '20100']),
          vendor,
          due_date: due,
          amount: dollars(amount),
        })),
      );
      for (const voucher of vouchers) model.key(voucher);
      return true;
    },
    async cycle() {
      books.clock.date = addDays(today(), between(0, 1));
      await cycle(books);
      model.cycle(today());
      return true;
    },
    cancel: cancel(false),
    reissue: cancel(true),
    clear: on(
      () => model.having('outstanding', 'warrant'),
      async (payment) => {
        for (const outcome of ['cleared', 'repeated'])
          expect(await books.write((context) => clearPaidItems(context, [item(payment)]))).toMatchObject([
            { outcome },
          ]);
        payment.status = 'paid';
      },
    ),
    'pay or cancel what has ended': on(
      () => model.payments.filter(({ status }) => status !== 'outstanding' && status !== 'paid'),
      async (payment) => {
        expect(await books.write((context) => clearPaidItems(context, [item(payment)]))).toMatchObject([
          { outcome: 'unmatched' },
        ]);
        expect(
          await refusedWith(books, (context) =>
            cancelPayment(context, payment.number, { reason: 'Again', reissue: true }),
          ),
        ).toBe('P08');
      },
    ),
    restart: on(
      () => model.having('outstanding', 'warrant'),
      async () => {
        await books.write((context) => restartWarrants(context, '0', String(model.next.warrant + 1)));
        model.restart();
      },
    ),
    send: on(
      () => model.having('outstanding', 'deposit'),
      async () => {
        await books.write((context) => sendDeposits(context));
        for (const deposit of model.having('outstanding', 'deposit')) deposit.status = 'paid';
      },
    ),
    return: on(
      () => model.having('paid', 'deposit'),
      async (payment) => {
        for (const done of [1, 0])
          expect(
            await books.write((context) =>
              readReturns(context, bankAnswer('R02', payment.serial, payment.amount), 'x'),
            ),
          ).toMatchObject({ done });
        model.undo(payment, 'returned', today());
        if (payment.serial < model.lastPrenote) return;
        // A new pre-note lets the account be used again. It takes a trace number, and any waiting deposits go with it.
        await books.write((context) => sendDeposits(context, { again: [payment.vendor] }));
        for (const deposit of model.having('outstanding', 'deposit')) deposit.status = 'paid';
        model.lastPrenote = model.next.deposit++;
      },
    ),
    remit: on(
      () => (model.figures.owed > 0 ? [between(1, model.figures.owed)] : []),
      async (amount) => {
        model.remitted += amount;
        await books.write((context) =>
          remitTax(context, {
            tax: 'federal',
            drawn: 'treasury',
            amount: dollars(amount),
            reference: String(model.remitted),
          }),
        );
      },
    ),
  };
}

async function audit(books, model) {
  const { paid, unpaid, outstanding, owed, cashOut } = model.figures;
  const listed = async (report) => Number(sum((await rows(books, report, {}, 'amount')).map(cents)));
  const payments = await books.read(async (context) =>
    withLines(context, await selectPayments(context).where('kind', '<>', 'tax').execute()),
  );
  const live = payments
    .filter(({ status }) => status === 'outstanding' || status === 'paid')
    .flatMap(({ lines }) => lines);
  const real = {
    paid: Number(sum(live.map(({ amount }) => amount))),
    unpaid: await listed('DAFR3502'),
    outstanding: await listed('OUTSTANDING'),
  };
  expect(real).toEqual({ paid, unpaid, outstanding });
  expect(real.paid + real.unpaid + model.cancelled).toBe(model.vouchered);
  expect(await balances(books, 'outstanding payable federal treasury')).toBe(
    [real.outstanding, unpaid, owed, cashOut].map((figure) => dollars(0 - figure)).join(' '),
  );
  expect((await register(books)).filter((line) => !line.startsWith('TAX'))).toEqual(
    model.payments.map(({ number, status, amount }) => `${number} ${status} ${dollars(amount)}`).sort(),
  );
}

test.each(Object.keys(BOOKS))(
  'in %s, vouchers = paid + unpaid + cancelled, and outstanding payments equal their account',
  async (book) => {
    const [books, model, random] = [await budgeted(book), new PaymentsModel(VENDORS), seeded(SEED)];
    await books.load({
      vendor: [{ ...CONSULTANT, federal_withholding: 'yes' }],
      tax_object: [{ code: BOOKS[book].voucher.object }],
      deposit_origin: [ORIGIN],
    });
    await giveAccount(books, VENDORS.banked, '0012345');
    const all = actions(books, book, model, random);
    const names = [...Object.keys(all), 'voucher', 'voucher', 'cycle', 'cycle'];
    const done = new Set();
    for (let step = 0; step < STEPS; step++) {
      const name = names[random.between(0, names.length - 1)];
      if (!(await all[name]())) continue;
      done.add(name);
      await audit(books, model);
    }
    expect([[...done].sort(), await books.damage()]).toEqual([Object.keys(all).sort(), []]);
  },
  240_000,
);
