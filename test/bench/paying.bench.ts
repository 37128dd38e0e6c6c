import { ADDRESS, balances, budgeted, cycle, register, voucher } from '../server/paying/support';

/** Each voucher is to a vendor of its own, so each makes a warrant. */
export default async function (record, { quick }) {
  const count = quick ? 1000 : 10_000;
  const books = await budgeted('oregon');
  const codes = Array.from({ length: count }, (_, at) => String(at + 10));
  await books.load({
    vendor: codes.map((code) => ({ code, name: `District ${code}`, type: '4', ...ADDRESS })),
  });
  await books.post(codes.map((vendor) => voucher('1', { vendor })));
  const start = performance.now();
  await cycle(books);
  const seconds = (performance.now() - start) / 1000;
  const allPaid =
    (await register(books)).length === count && (await balances(books, '1011')) === `-${count}.00`;
  record({
    work: `The cycle pays ${count.toLocaleString('en-US')} vouchers by as many warrants`,
    measured: `${seconds.toFixed(1)} s`,
    target: 'under 10 s',
    met: allPaid && seconds < 10,
  });
}
