import { runCycle } from '../../server/cycle/cycle';
import { openBooks, ORG } from '../support/books';

/** The cycle plans document by document, so it is measured against posting the same lines at once. */
export default async function (record, { quick }) {
  const count = quick ? 10_000 : 99_999;
  const books = await openBooks();
  await books.post([{ tc: '010', appropriation: '001', amount: '1000000' }]);
  const lines = Array.from({ length: count }, () => ({
    tc: '231',
    pca: '10100',
    object: '201',
    vendor: '1',
    amount: '1.00',
  }));
  const secondsFor = async (work) => {
    const start = performance.now();
    await work();
    return (performance.now() - start) / 1000;
  };
  const atOnce = await secondsFor(() => books.post(lines));
  await books.post(lines, { edit_mode: '0' });
  const inCycle = await secondsFor(() => runCycle(books.site, { org: ORG, user: 'bench' }));
  const allPosted = (await books.figure('spent', { appropriation: '001' })) === `${2 * count}.00`;
  record({
    work: `The cycle posts ${count.toLocaleString('en-US')} one-line documents`,
    measured: `${(inCycle / atOnce).toFixed(1)} times a direct posting (${inCycle.toFixed(1)} s)`,
    target: 'at most 5 times',
    met: allPosted && inCycle <= 5 * atOnce,
  });
}
