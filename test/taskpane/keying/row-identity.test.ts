import fc from 'fast-check';
import { isUnsent, rowIdOf, trackRows } from '../../../taskpane/keying/row-identity';

const SEED = 'abc123';
const line = (row, amount) => ({ row, fields: { tc: '231', amount } });
const idOf = (amount, occurrence = 1) => rowIdOf(SEED, line(0, amount), occurrence);

/** Each row is `[amount, the ID beside it]`. Gives `new`, `sent` or the doubt, for each. */
function track(rows, sentIds) {
  const lines = rows.flatMap(([amount], row) => (amount ? [line(row, amount)] : []));
  const written = new Map(rows.flatMap(([, id], row) => (id ? [[row, id]] : [])));
  return trackRows(SEED, lines, written, (id) =>
    sentIds.includes(id) ? { status: 'posted', transaction: id } : undefined,
  );
}
const states = (rows, sentIds) =>
  track(rows, sentIds).map(({ sent, doubt }) => doubt ?? (sent ? 'sent' : 'new'));

const [ten, twenty] = [idOf('10.00'), idOf('20.00')];

test.each([
  ['new rows under posted ones', [['10.00', ten], ['30.00']], ['sent', 'new']],
  [
    'a sort that left the IDs behind',
    [['30.00', ten], ['20.00', twenty], ['10.00']],
    ['new', 'sent', 'sent'],
  ],
  ['a row cut and pasted lower', [['', ten], ['10.00']], ['sent']],
  ['a posted row that was edited', [['11.00', ten]], ['edited']],
  [
    'an edit and then such a sort',
    [['20.00', ten], ['30.00', twenty], ['11.00']],
    ['sent', 'shuffled', 'shuffled'],
  ],
  [
    'a row copied with its ID',
    [
      ['10.00', ten],
      ['10.00', ten],
    ],
    ['sent', 'copy'],
  ],
  ['a row copied without its ID', [['10.00', ten], ['10.00']], ['sent', 'copy']],
  [
    'a copy that was then changed',
    [
      ['10.00', ten],
      ['12.00', ten],
    ],
    ['sent', 'new'],
  ],
  ['a deleted ID column', [['20.00'], ['10.00'], ['30.00']], ['unmarked', 'unmarked', 'new']],
  ['a refused row that was then fixed', [['31.00', idOf('30.00')]], ['new']],
  ['two identical rows, never sent', [['30.00'], ['30.00']], ['new', 'new']],
])('%s', (_, rows, expected) => expect(states(rows, [ten, twenty])).toEqual(expected));

test('an ID does not depend on the order of columns', () => {
  expect(rowIdOf(SEED, { row: 9, fields: { amount: '10.00', tc: '231' } }, 1)).toBe(ten);
});

test('IDs stay as workbooks have stored them', () => {
  expect(ten).toBe('abc123-a97eeeb359ced457-1');
});

test('however the rows and their IDs are shuffled, just the unsent rows are sent, each under its own ID', () => {
  const amounts = fc.array(fc.constantFrom('1.00', '2.00', '3.00', '4.00'), { maxLength: 8 });
  const sheets = fc.tuple(amounts, amounts).chain(([posted, added]) => {
    const all = [...posted, ...added.map((amount) => `10${amount}`)];
    const ids = track(
      posted.map((amount) => [amount]),
      [],
    ).map(({ id }) => id);
    const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
    return fc.record({
      ids: fc.constant(ids),
      added: fc.constant(all.slice(posted.length)),
      rows: shuffled(all),
      column: shuffled(all.map((_, place) => ids[place])),
    });
  });
  fc.assert(
    fc.property(sheets, ({ ids, added, rows, column }) => {
      const tracked = track(
        rows.map((amount, place) => [amount, column[place]]),
        ids,
      );
      expect(
        tracked
          .filter(isUnsent)
          .map((row) => row.line.fields.amount)
          .sort(),
      ).toEqual([...added].sort());
      expect(new Set(tracked.map(({ id }) => id)).size).toBe(rows.length);
    }),
    { numRuns: 500 },
  );
});
