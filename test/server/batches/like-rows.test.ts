import { likeRows } from '../../../server/batches/row-keys';
import { submitBatch } from '../../../server/batches/submit';
import { fingerprintOf } from '../../../taskpane/keying/fingerprint';
import { rowIdOf } from '../../../taskpane/keying/row-identity';
import { newSeed } from '../../../taskpane/keying/sheet-note';
import { openBooks } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

onBothDatabases('Rows of like content', (database) => {
  test('the latest is found by its fingerprint, whichever sheet sent it', async () => {
    const books = await openBooks({ database });
    const budget = (amount) => ({ tc: '010', year: '2026', appropriation: '001', amount });
    const line = { row: 7, fields: budget('5.00') };
    const send = () =>
      books.write((context) =>
        submitBatch(context, {
          header: {},
          lines: [{ ...line, rowId: rowIdOf(newSeed(), line, 1) }],
          action: 'hold',
        }),
      );
    await send();
    const { batch } = await send();
    const [sent, unsent] = [line.fields, budget('5.01')].map(fingerprintOf);
    expect(await books.read((context) => likeRows(context, [sent, unsent]))).toEqual([
      { fingerprint: sent, transaction: `${batch}-00001` },
    ]);
  });
});
