// The demo department and its tables. Every name and figure is made up.
import type { DemoCodes, DemoFund, DemoObject, DemoRevenue } from '../../src/books/demo-codes';
import type { TableRecord } from '../../src/tables/definition';

export const DEMO_ORG = { org: '9990', name: 'Department of Air Quality' };
export const PROJECT = 'SMOKE1-00';

const FUNDS: Record<DemoFund, string> = {
  general: 'General Fund',
  vehicle: 'Motor Vehicle Account',
  fees: 'Air Pollution Control Fund',
  federal: 'Federal Trust Fund',
};

type Appropriation = keyof DemoCodes['appropriations'];

/** Budgets are for one year, in dollars. */
export const APPROPRIATIONS: Record<Appropriation, { title: string; fund: DemoFund; budget: number }> = {
  general: { title: 'Department support', fund: 'general', budget: 1_450_000 },
  vehicle: { title: 'Vehicle emissions', fund: 'vehicle', budget: 920_000 },
  local: { title: 'Local assistance', fund: 'general', budget: 400_000 },
  fees: { title: 'Permits and enforcement', fund: 'fees', budget: 640_000 },
  federal: { title: 'Federal smoke monitoring', fund: 'federal', budget: 310_000 },
};

export const PROGRAMS: Record<string, { title: string; appropriation: Appropriation }> = {
  '10100': { title: 'Air monitoring', appropriation: 'general' },
  '10200': { title: 'Laboratory', appropriation: 'general' },
  '15300': { title: 'Administration', appropriation: 'general' },
  '20400': { title: 'Vehicle testing', appropriation: 'vehicle' },
  '20500': { title: 'Fleet inspections', appropriation: 'vehicle' },
  '30600': { title: 'Permits', appropriation: 'fees' },
  '30700': { title: 'Enforcement', appropriation: 'fees' },
  '40800': { title: 'Community grants', appropriation: 'local' },
  '50900': { title: 'Wildfire smoke network', appropriation: 'federal' },
};

const OBJECTS: Record<DemoObject, string> = {
  salaries: 'Temporary staff',
  supplies: 'Office and laboratory supplies',
  printing: 'Printing',
  telephone: 'Communications',
  travel: 'Travel in state',
  rent: 'Rent',
  utilities: 'Utilities',
  consulting: 'Consulting',
  computing: 'Data processing',
  equipment: 'Equipment',
};

const REVENUES: Record<DemoRevenue, string> = {
  permits: 'Permit fees',
  penalties: 'Penalties',
  services: 'Services to the public',
};

/** A vendor's number is its place in this list, from 1. `usual` is a typical invoice, in dollars. */
export const VENDORS: readonly { name: string; type: string; object: DemoObject; usual: number }[] = [
  { name: 'Capitol Office Supply', type: 'C', object: 'supplies', usual: 1_400 },
  { name: 'State Printing Plant', type: '3', object: 'printing', usual: 1_100 },
  { name: 'Delta Telecom', type: 'C', object: 'telephone', usual: 2_300 },
  { name: 'Statewide Travel Desk', type: 'C', object: 'travel', usual: 1_700 },
  { name: 'Riverfront Properties', type: 'P', object: 'rent', usual: 9_500 },
  { name: 'Valley Utility District', type: '4', object: 'utilities', usual: 3_100 },
  { name: 'Clearwater Analytics', type: 'C', object: 'consulting', usual: 7_800 },
  { name: 'State Data Center', type: '3', object: 'computing', usual: 4_600 },
  { name: 'Summit Instruments', type: 'C', object: 'equipment', usual: 6_200 },
  { name: 'Harbor Staffing', type: 'C', object: 'salaries', usual: 8_400 },
  { name: 'Foothill Air District', type: '4', object: 'consulting', usual: 5_000 },
  { name: 'Northgate Cement Works', type: 'C', object: 'supplies', usual: 900 },
];

/** In the order that they must load. */
export function demoTables(codes: DemoCodes, years: readonly string[]): [string, TableRecord[]][] {
  const titled = <Key extends string>(titles: Record<Key, string>, of: Record<Key, string>) =>
    (Object.keys(titles) as Key[]).map((key) => ({ code: of[key], title: titles[key] }));
  const eachYear = (records: TableRecord[]) =>
    years.flatMap((year) => records.map((record) => ({ year, ...record })));
  const funding = (key: Appropriation) => ({
    appropriation: codes.appropriations[key],
    fund: codes.funds[APPROPRIATIONS[key].fund],
  });
  return [
    ['fund', titled(FUNDS, codes.funds)],
    ['object', titled(OBJECTS, codes.objects)],
    [codes.revenueField, titled(REVENUES, codes.revenues)],
    [
      'project',
      [
        {
          code: PROJECT,
          title: 'Wildfire smoke sensors',
          type: '4',
          start_date: '2000-07-01',
          end_date: '2099-06-30',
        },
      ],
    ],
    [
      'appropriation',
      eachYear(
        (Object.keys(APPROPRIATIONS) as Appropriation[]).map((key) => ({
          code: funding(key).appropriation,
          title: APPROPRIATIONS[key].title,
          fund: funding(key).fund,
        })),
      ),
    ],
    [
      'pca',
      eachYear(
        Object.entries(PROGRAMS).map(([code, { title, appropriation }]) => ({
          code,
          title,
          ...funding(appropriation),
          project: appropriation === 'federal' ? PROJECT : '',
        })),
      ),
    ],
    [
      'index',
      eachYear([
        { code: '1000', title: 'Headquarters' },
        { code: '2000', title: 'Northern field office' },
        { code: '3000', title: 'Southern field office' },
      ]),
    ],
    [
      'vendor',
      VENDORS.map(({ name, type }, place) => ({
        code: String(place + 1),
        name,
        type,
        address1: `${100 + place * 35} Market Street`,
        city: 'Springfield',
        state: 'CA',
        zip: '95814',
        tin: /\d/.test(type) ? '' : `99-00000${String(place + 1).padStart(2, '0')}`,
      })),
    ],
    [
      'recurring',
      ['10100', '10200', '15300'].map((pca, place) => ({
        code: 'COPIER',
        line: String(place + 1),
        title: 'Shared copier',
        type: 'split',
        percent: place < 2 ? '25' : '50',
        pca,
      })),
    ],
  ];
}
