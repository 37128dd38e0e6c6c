import 'fake-indexeddb/auto';
import { issueToken } from '../../server/users/tokens';
import { addUser } from '../../server/users/users';
import { Client } from '../../src/client/client';
import { createFormulas } from '../../src/client/formulas/formulas';
import { serve } from '../support/server';
import { claims, generatedBooks, OBJECTS, PCAS, seconds, whole } from './generated-books';

const centsOf = (amounts) => amounts.reduce((total, amount) => total + Math.round(Number(amount) * 100), 0);

/** Through the real client and HTTP server. Each set of formulas must add up to the lines that were posted. */
export default async function (record, { quick }) {
  const books = await generatedBooks();
  const lines = claims(quick ? 10_000 : 99_999, 1);
  const posting = await seconds(() => books.post(lines));
  const posted = centsOf(lines.map(({ amount }) => amount));
  await books.write((context) => addUser(context, { name: 'bench', roles: ['view'] }));
  const { app, origin } = await serve(books.site);
  let requests = 0;
  app.server.on('request', ({ url }) => (requests += Number(url.endsWith('/figures'))));
  const client = new Client({ origin });
  const formulas = createFormulas(client);
  await client.started;
  await client.signInAs(await issueToken(books.site, 'bench'));
  client.stop();

  async function measure(what, calls, expected) {
    formulas.refresh();
    requests = 0;
    let answers;
    const time = await seconds(async () => {
      answers = await Promise.all(calls.map(([name, ...args]) => formulas.evaluate(name, args)));
    });
    record({
      work: `${whole(calls.length)} ${what}, over ${whole(lines.length)} lines`,
      measured: `${requests} request, ${(time / posting).toFixed(2)} of the time to post the lines (${time.toFixed(2)} s)`,
      target: 'one request',
      met: requests === 1 && centsOf(answers.map(({ cells }) => cells?.[0][0])) === expected,
    });
  }

  const byCoding = PCAS.flatMap((pca) =>
    OBJECTS.flatMap((object) => [
      ['BALANCE', '9000', 'CM', 'pca', pca, 'object', object],
      ['SPENT', '*', 'CM', 'pca', pca, 'object', object],
    ]),
  );
  await measure('different formulas, the first time', byCoding, 2 * posted);
  await measure('different formulas, refreshed', byCoding, 2 * posted);
  const vendors = [...new Set(lines.map(({ vendor }) => vendor))];
  await measure(
    'formulas by vendor',
    vendors.map((vendor) => ['BALANCE', '9000', 'CM', 'vendor', vendor]),
    posted,
  );
  const [{ vendor }] = lines;
  const own = centsOf(lines.filter((line) => line.vendor === vendor).map(({ amount }) => amount));
  await measure('formula for one vendor', [['BALANCE', '9000', 'CM', 'vendor', vendor]], own);
}
