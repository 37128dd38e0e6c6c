import { listBatches } from '../../../server/batches/show';
import { submitBatch } from '../../../server/batches/submit';
import { clockOn } from '../../../server/clock';
import { openDemo } from '../../../server/demo/open-demo';
import { demoSample } from '../../../server/demo/sample-batch';
import { verifyOrganization } from '../../../server/journal/verify';
import { OPERATOR } from '../../../server/site';
import { bookNamed } from '../../../src/books/books';
import { keyed, openBooks, places } from '../../support/books';
import { atTheEnd, freshLocation } from '../../support/databases';

describe.each(['california', 'oregon'])('The %s demo', (name) => {
  const book = bookNamed(name);

  test.each(['2026-12-21', '2027-07-01', '2028-06-30'])(
    'has months of history on %s, and a sample with two mistakes',
    async (today) => {
      const site = await openDemo(await freshLocation(), book, clockOn(today));
      atTheEnd(() => site.close());
      await site.read({ actor: OPERATOR, org: '9990' }, async (context) => {
        const batches = await listBatches(context);
        expect(new Set(batches.map((batch) => batch.period)).size).toBeGreaterThanOrEqual(4);
        expect(batches.filter((batch) => batch.awaiting_release)).toHaveLength(1);
        expect((await verifyOrganization(context.store, book, '9990')).findings).toEqual([]);

        const { header, lines } = demoSample(book, today);
        const checked = await submitBatch(context, { header, lines: keyed(lines), action: 'check' });
        expect(places(checked)).toEqual([expect.stringMatching(/^3 pca E6[35]$/), '5 doc_date ED2']);
        expect(checked.findings[0].message).toContain('Did you mean 15300 (Administration)?');
      });
    },
  );
});

test('real books are never opened as a demo', async () => {
  const { location, clock } = await openBooks();
  await expect(openDemo(location, bookNamed('california'), clock)).rejects.toThrow('These are real books');
});
