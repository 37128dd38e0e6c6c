import fc from 'fast-check';
import { Balances } from '../../../src/balances/balances';

const CODINGS = [{ fund: '0001' }, { fund: '0002' }, { fund: '0003' }];
const row = fc.record({
  ledger: fc.constant('GL'),
  bucket: fc.constantFrom('1110', '9000'),
  dimensions: fc.constantFrom(...CODINGS),
  period: fc.constantFrom(202601, 202602),
  debits: fc.bigInt(0n, 1000n),
  credits: fc.bigInt(0n, 1000n),
});
const selection = {
  ledger: 'GL',
  bucket: (bucket) => (bucket === '9000' ? { from: 202602, to: 202602, weight: 1 } : undefined),
  filters: [['fund', { only: ['0002'], matches: (code) => code === '0002' }]],
};

test('balances that grow a posting at a time equal the plain sum, and leave each earlier state as it was', () => {
  fc.assert(
    fc.property(fc.array(fc.array(row), { maxLength: 30, size: 'max' }), (postings) => {
      const states = [new Balances()];
      const sums = [0n];
      for (const rows of postings) {
        states.push(states.at(-1).grownBy(rows));
        const counted = rows.filter(
          (one) => one.bucket === '9000' && one.period === 202602 && one.dimensions.fund === '0002',
        );
        sums.push(counted.reduce((total, one) => total + one.debits - one.credits, sums.at(-1)));
      }
      expect(states.map((state) => state.total(selection))).toEqual(sums);
    }),
    { seed: 1 },
  );
});
