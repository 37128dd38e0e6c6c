// A year of Oregon's published spending, against answers that were computed independently of Fundsheet.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clockOn } from '../../../server/clock';
import { answerFigures } from '../../../server/figures/answer';
import { openSite } from '../../../server/open-site';
import { OPERATOR } from '../../../server/site';
import { cents, plainDecimal } from '../../../src/money/cents';
import { commandLine, scratchFile } from '../../support/command-line';
import { atTheEnd, freshLocation, onBothDatabases } from '../../support/databases';

const FOLDER = process.env.FUNDSHEET_OUTSIDE_DATA;
const VOUCHER_COLUMNS = 'tc,year,doc,vendor,pca,object,due_date,amount';
const file = (name) => join(FOLDER, 'oregon-fy2025', `${name}.csv`);
const expected = (name) =>
  readFileSync(file(name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => row.split(','));

/** The same spending in one voucher for each PCA and object, which has the same answers in a twentieth of the lines. */
function condensed(...names) {
  const vouchers = new Map();
  for (const cells of names.flatMap(expected)) {
    const coding = cells.slice(4, 6).join();
    const voucher = vouchers.get(coding) ?? { cells: cells.slice(0, -1), amount: 0n };
    vouchers.set(coding, { ...voucher, amount: voucher.amount + cents(cells.at(-1)) });
  }
  const rows = [...vouchers.values()].flatMap(({ cells, amount }) =>
    amount === 0n ? [] : [[...cells, plainDecimal(amount)].join()],
  );
  return scratchFile('vouchers.csv', [VOUCHER_COLUMNS, ...rows].join('\n'));
}

onBothDatabases('Oregon’s fiscal year 2025 (skipped without FUNDSHEET_OUTSIDE_DATA)', (database) => {
  (FOLDER ? test : test.skip)(
    'loads, and gives every expected answer',
    async () => {
      const location = await freshLocation(database);
      const fundsheet = commandLine(location, '2025-06-30');
      const post = async (path) => (await fundsheet('batch', 'post', path, '--json')).json;
      await fundsheet('init', '--book', 'oregon', '--org', '100', '--name', 'State of Oregon');
      for (const table of ['fund', 'object', 'appropriation', 'pca', 'vendor'])
        expect(await fundsheet('table', 'import', table, file(table))).toMatchObject({ code: 0 });

      expect(await post(file('budget'))).toMatchObject({
        status: 'posted',
        count: 80,
        amount: '28781233546.75',
        findings: [],
      });
      if (database === 'sqlite') {
        expect(await post(file('vouchers-1'))).toMatchObject({
          status: 'posted',
          count: 50_000,
          findings: [],
        });
        expect(await post(file('vouchers-2'))).toMatchObject({
          status: 'posted',
          count: 50_213,
          findings: [],
        });
      } else {
        expect(await post(condensed('vouchers-1', 'vouchers-2'))).toMatchObject({
          status: 'posted',
          findings: [],
        });
      }
      const refused = await post(file('refused'));
      expect(refused).toMatchObject({ status: 'refused', count: 965, amount: '6340158809.01' });
      expect(refused.findings.map(({ code, row }) => `${code} ${row}`)).toEqual(
        Array.from({ length: 965 }, (_, place) => `T01 ${place + 2}`),
      );
      const cent = scratchFile(
        'cent.csv',
        `${VOUCHER_COLUMNS}\n222,2025,VP900001-001,0000000001-000,10100,4101,2025-06-30,0.01`,
      );
      expect((await post(cent)).findings).toMatchObject([{ code: 'F01' }]);
      expect((await fundsheet('query', 'balance', 'account=3501')).stdout).toBe('28781233546.75\n');

      const site = await openSite(location, clockOn('2025-06-30'));
      atTheEnd(() => site.close());
      const answers = async (rows, queryOf) => {
        const { figures } = await site.read({ actor: OPERATOR, org: '100' }, (context) =>
          answerFigures(
            context,
            rows.map(([code]) => queryOf(code)),
          ),
        );
        return rows.map(([code], place) => [code, figures[place].value]);
      };
      const [byAppropriation, byObject] = [
        expected('expected-by-appropriation'),
        expected('expected-by-object'),
      ];
      expect(
        await answers(byAppropriation, (appropriation) => ({
          measure: 'spent',
          arguments: { appropriation },
        })),
      ).toEqual(byAppropriation);
      expect(
        await answers(byAppropriation, (appropriation) => ({
          measure: 'available',
          arguments: { appropriation },
        })),
      ).toEqual(byAppropriation.map(([code]) => [code, '0.00']));
      expect(
        await answers(byObject, (object) => ({ measure: 'balance', arguments: { account: '3501', object } })),
      ).toEqual(byObject);
      expect((await fundsheet('verify')).code).toBe(0);
    },
    600_000,
  );
});
