// Splits what a PCA has charged to its own appropriation over the appropriations and funds that pay for it.
import { finding, type Finding } from '../edits/finding';
import { totalsOneHundred } from '../money/shares';
import type { Coding } from '../posting/line';
import type { TableRecord } from '../tables/definition';
import { byCoding, chargesOf, negated, totalOf, type Entry, type Outcome, type Workings } from './costs';
import { spread } from './spread';

/** Another appropriation's share takes none of the funding that the cost was charged with. */
function fundedBy({ tables }: Workings, coding: Coding, share: TableRecord): Coding {
  const { appropriation = '' } = share;
  const fund = tables.get('appropriation', coding.year, appropriation)?.fund ?? '';
  const usual =
    appropriation === coding.appropriation ? coding : { ...coding, fund, fund_source: '', method: '' };
  const funded = { ...usual, appropriation };
  for (const field of ['fund', 'fund_source', 'method', 'project', 'grant'] as const)
    funded[field] = share[field] ?? usual[field];
  return funded;
}

function faultsOf(
  { tables }: Workings,
  year: string,
  pca: string,
  shares: readonly TableRecord[],
): Finding[] {
  const name = `The fund split of PCA ${pca} (${year})`;
  const percents = shares.map(({ percent = '0' }) => percent);
  const pool = tables.get('cost_pool', year, pca);
  return [
    ...(totalsOneHundred(percents)
      ? []
      : [finding('A03', `${name} has shares of ${percents.join(', ')} percent.`)]),
    ...(pool && pool.active !== 'no' ? [finding('A05', `${name} is of a cost pool.`)] : []),
    ...shares
      .filter(({ appropriation = '' }) => tables.get('appropriation', year, appropriation)?.active === 'no')
      .map(({ appropriation }) =>
        finding('EB3', `${name} names appropriation ${appropriation}, which is inactive.`),
      ),
  ];
}

/** The whole cost is credited and every share is charged, so what a split has charged is known to be done. */
export function splitFunds(workings: Workings, shares: readonly TableRecord[]): Outcome {
  const { tables, costs, period } = workings;
  const { year = '', code: rule = '' } = shares[0] ?? {};
  const pca = tables.get('pca', year, rule);
  const done = chargesOf(costs.earlier.of(year, rule)).filter(({ part }) => part === 'split');
  const unsplit = byCoding(
    [...costs.spent.of(year, rule), ...done.map(negated)].filter(
      ({ coding }) => coding.appropriation === pca?.appropriation,
    ),
  );
  const common = { part: 'split', step: 0, rule } as const;
  const outcome = {
    ...common,
    year,
    title: pca?.title ?? '',
    method: 'Fund split',
    before: totalOf(unsplit),
  };
  const findings = unsplit.length === 0 ? [] : faultsOf(workings, year, rule, shares);
  if (findings.length > 0) return { ...outcome, entries: [], findings };

  const entry = { ...common, period, to_org: '', base: '', rate: '' };
  const percents = shares.map(({ percent = '0' }) => percent);
  const charges = spread(unsplit, percents).flatMap(([{ coding }, amounts]) =>
    shares.map((share, place): Entry => {
      const [base = '', amount = 0n] = [percents[place], amounts[place]];
      return { ...entry, side: 'charge', coding: fundedBy(workings, coding, share), base, amount };
    }),
  );
  const credits = unsplit.map(({ coding, amount }): Entry => ({ ...entry, side: 'credit', coding, amount }));
  return { ...outcome, entries: [...byCoding(charges), ...credits], findings };
}
