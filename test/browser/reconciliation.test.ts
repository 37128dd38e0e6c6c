// An accountant finds the line behind a tie-out's difference, then reconciles a pasted bank statement.
import { openBooks } from '../support/books';
import { eventually, WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { onEitherHost } from './hosts/hosts';
import { keyerAt } from './keyer';

const receipt = (day, amount, invoice = '') => ({
  tc: '101',
  fund: '0001',
  source: '125600',
  doc_date: `2026-12-${day}`,
  amount,
  invoice,
  description: 'Permit fee',
});

onEitherHost('Reconciliation in the pane', (openHost, hostName) => {
  let host;
  const press = (name) => host.press(name);
  const sees = (words) => host.sees(words);
  const rowsWith = async (sheet, word) => (await host.cells(sheet)).filter((row) => row.includes(word));
  const written = (sheet) =>
    eventually(
      async () => (await host.sheetNames()).includes(sheet) && String((await host.cells(sheet)).at(-1)?.[0]),
      expect.stringMatching(/^End of/),
    );
  const look = (picture) => host.look(`reconciliation-${picture}`);

  beforeAll(async () => {
    const books = await openBooks();
    await books.post([
      receipt('01', '100', 'A1'),
      receipt('03', '254', 'A2'),
      receipt('09', '30'),
      receipt('10', '30'),
    ]);
    await books.post([
      { tc: '598', account: '1313', fund: '0001', amount: '25', description: 'Stray' },
      { tc: '599', account: '8000', fund: '0001', amount: '25' },
    ]);
    host = keyerAt(await openHost((await serve(books.site, { webRoot: WEB_ROOT })).origin), hostName);
    await host.signInAsNew(books, 'clerk', ['prepare']);
  });
  afterEach(() => expect(host.page.faults).toEqual([]));

  test('a tie-out’s difference drills down', async () => {
    await press(/^Tie-outs/);
    await sees('1 of 6 tie-outs differs through 2026/06.');
    await press(/^1313 Receivable, Revenue, fund 0001/);
    await written('Difference lines');
    expect((await rowsWith('Difference lines', 'Stray')).map((row) => row.slice(3, 5))).toEqual([
      ['598', 25],
    ]);
    await press('Write to a sheet');
    await written('Tie-outs');
    expect((await rowsWith('Tie-outs', '1313 Receivable, Revenue'))[0].slice(3)).toEqual([25, 0, 0, 25]);
    await look('tie-outs');
  });

  test('a statement is matched, decided, written and corrected', async () => {
    await host.addSheet('Bank');
    await host.type('Bank', 'B3', [
      ['Date', 'Ref', 'Details', 'Withdrawals', 'Deposits'],
      ['12/2/2026', 'A-1', 'Permit', '', '100'],
      ['12/4/2026', 'A-2', 'Permit', '', '245'],
      ['12/11/2026', '', 'Counter deposit', '', '30'],
      ['12/18/2026', '', 'Service charge', 'twelve', ''],
    ]);
    await host.select('Bank', 'B3:F7');
    await press('Home');
    await press(/^Reconcile this range/);
    await press('Use the selection');
    await sees('Statement: Bank!B3:F7');
    await host.pane.getByRole('combobox', { name: 'Account' }).fill('1110');
    await host.pane.getByRole('combobox', { name: 'Fund' }).fill('0001');
    await host.page.keyboard.press('Tab');
    await press('Match');
    await sees('"twelve" is not an amount');
    await look('setup');
    await host.type('Bank', 'E7', [['12.50']]);
    await press('Match');
    await sees('1 of 4 statement items matched');
    await look('offers');
    await press('Leave unmatched');
    await press('Undo my decisions');
    await press(/^Accept .*00004 for row 6/);
    await sees('2 of 4 statement items matched');

    // The decision outlasts the screen, and a sort that moves its row.
    await host.open('Reconcile this range');
    await sees('Account 1110, fund 0001, 2026/06, 1 decision');
    await look('in-hand');
    await press(/^Bank/);
    await sees('2 of 4 statement items matched');
    await host.sort('Bank', 'B4:F7', 0, 'descending');
    await host.open('Reconcile this range');
    await press(/^Bank/);
    await sees('have changed since it was matched');
    await host.select('Bank', 'B3:F7');
    await press('Use the selection');
    await press('Match');
    await sees('2 of 4 statement items matched');

    await press('Write to a sheet');
    await written('Reconciliation 1110');
    await eventually(
      async () =>
        (await host.cells('Reconciliation 1110'))
          .filter(([label]) => /^Total/.test(label))
          .map((row) => row.slice(5, 8)),
      [
        [30, 0, 30],
        [0, -12.5, 12.5],
        [254, 245, 9],
        [130, 130, 0],
        [414, 362.5, 51.5],
      ],
    );
    await look('sheet');

    await host.pane.getByRole('combobox', { name: 'Offset account' }).fill('8000');
    await host.page.keyboard.press('Tab');
    await press('Make the batch sheet');
    await sees('holds the entries');
    expect(await rowsWith('Corrections 1110', '1110')).toEqual([
      expect.arrayContaining(['599', 12.5, '0001']),
      expect.arrayContaining(['599', 9, 'A-2']),
    ]);
    await press('Check and submit');
    await sees('43.00');
    await look('batch');
  });
});
