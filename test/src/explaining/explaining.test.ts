import { BOOKS, bookNamed } from '../../../src/books/books';
import { findFindingCodes } from '../../../src/explaining/findings';
import { explainTc, findTcs } from '../../../src/explaining/tc';
import { Tables } from '../../../src/tables/tables';

const tablesOf = (book) =>
  new Tables().with(
    ['account', 'tc'].flatMap((table) =>
      book.startingTables[table].map((record) => ({ table, key: record.code, record })),
    ),
  );
const oregon = bookNamed('oregon');
const sentencesOf = (book, code) =>
  explainTc(book, tablesOf(book), code).sections.flatMap((section) => section.sentences);

test('TC 225 in plain words', () => {
  expect(sentencesOf(oregon, '225')).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^Debits 3501 .+ and credits 1211 .+\.$/),
      expect.stringMatching(/^Debits 3011 .+ and credits 2735 .+, for the amount liquidated\.$/),
      'Key the funding year, amount, due date, document, reference document and modifier.',
      'In the appropriation, PCA’s budget, grant and project, it lowers encumbrances and raises accrued expenditures.',
      'Liquidates the open balance of the reference document.',
      'On its due date, the cycle liquidates it with TC 380.',
      'It cannot be reversed.',
      'Objects: 4001 to 4030, 4061 to 5999.',
    ]),
  );
});

test.each(BOOKS)('every TC of $name is explained in whole sentences', (book) => {
  for (const { code } of book.startingTables.tc)
    for (const sentence of sentencesOf(book, code))
      expect(sentence).toMatch(/^(?!.*(undefined| {2}| \.))[A-Z].*\.$/);
});

test('a TC is found by its title or its account, and an unknown one is not explained', () => {
  const codes = (typed) => findTcs(oregon, tablesOf(oregon), typed).map((record) => record.code);
  expect(codes('3105')).toEqual(['436', '981']);
  expect(codes('cancel pre-encumbrance')[0]).toBe('202');
  expect(explainTc(oregon, tablesOf(oregon), '999')).toBeUndefined();
});

test('a finding is found by its code or its words', () => {
  expect(findFindingCodes('f07')[0].code).toBe('F07');
  expect(findFindingCodes('not enough cash').map(({ code }) => code)).toEqual(['F03']);
});
