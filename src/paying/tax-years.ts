import type { TableRecord } from '../tables/definition';
import type { Tables } from '../tables/tables';

export function startingTaxYears(state: TableRecord): TableRecord[] {
  const common = { federal_rate: '24', note: 'From secondary sources: confirm before use', ...state };
  return [
    { code: '2018', threshold: '600', ...common },
    { code: '2026', threshold: '2000', ...common },
  ];
}

/** A record holds from its year until the next record's. */
export function taxYearOf(tables: Tables, year: string): TableRecord | undefined {
  return tables
    .all('tax_year')
    .filter(({ code = '' }) => code <= year)
    .sort((a, b) => Number(b.code) - Number(a.code))[0];
}
