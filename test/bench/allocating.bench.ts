import { allocatingBooks } from '../server/allocating/support';

const codes = (first, count) => Array.from({ length: count }, (_, at) => String(first + at));

/** Twenty pools in as many steps, each with costs under many objects, and each spread over every program. */
export default async function (record, { quick }) {
  const books = await allocatingBooks('california', 'sqlite', '900000000');
  const [pools, programs, objects] = [codes(91_000, 20), codes(30_000, quick ? 10 : 100), codes(400, 40)];
  await books.load({ object: objects.map((code) => ({ code, title: 'Object' })) });
  await books.rules({
    pca: [...pools, ...programs].map((code, at) => ({
      code,
      title: 'PCA',
      appropriation: books.appropriations[at % 2],
      fund: books.funds[at % 2],
    })),
    cost_pool: pools.map((code, at) => ({ code, title: 'Pool', step: String(at + 1), method: 'cost' })),
    cost_share: pools.flatMap((code) => programs.map((pca) => ({ code, pca }))),
  });
  await books.post(
    [...pools, ...programs].flatMap((pca, at) =>
      objects.map((object) => ({ ...books.spendLine, pca, object, amount: `${1000 + at}.37` })),
    ),
  );
  const start = performance.now();
  const { lines } = await books.allocate();
  const seconds = (performance.now() - start) / 1000;
  const emptied = (await books.spentBy(...pools)).every((left) => left === '0.00');
  record({
    work: `An allocation of 20 pools over ${programs.length} PCAs posts ${lines.toLocaleString('en-US')} lines`,
    measured: `${seconds.toFixed(1)} s`,
    target: 'under 15 s',
    met: emptied && seconds < 15,
  });
}
