// Tables that give a code its title, and little else.
import type { FindingCode } from '../../edits/codes/catalog';
import { finding, type Finding } from '../../edits/finding';
import { codeParts } from '../../tags/codes';
import type { Field } from '../../tags/fields';
import {
  choiceColumn,
  codeColumn,
  controlColumn,
  federalCatalogColumn,
  fieldColumn,
  shortCodeColumn,
  textColumn,
  titleColumn,
  yesOrNoColumn,
} from '../columns';
import type { Column, TableDefinition, TableRecord } from '../definition';

const descriptorTitle: Column = { ...titleColumn, faults: { blank: 'D07' } };

export function descriptor(name: string, title: string, code: Column, ...more: Column[]): TableDefinition {
  return {
    name,
    title,
    scope: 'organization',
    key: ['code'],
    titleColumn: 'title',
    columns: [
      { ...code, required: true, faults: { invalid: 'D01', long: 'D31', ...code.faults } },
      descriptorTitle,
      ...more,
    ],
  };
}

const ZEROS = /^0+(-|$)/;

function notZeros(fault: FindingCode, what: string, { code = '' }: TableRecord): Finding[] {
  return ZEROS.test(code) ? [finding(fault, `${what} ${code} is all zeros.`, { field: 'code' })] : [];
}

/** A code with a suffix is a lower level of the code without it. */
const underMainCode =
  (field: Field): TableDefinition['parent'] =>
  ({ code = '' }, book) => {
    const { main, suffix } = codeParts(book, field, code);
    return suffix === '' ? undefined : main;
  };

const limitColumn: Column = {
  ...choiceColumn('appropriations_limit', 'State appropriations limit', {
    E: 'Excluded',
    I: 'Included',
    O: 'Always excluded',
  }),
  faults: { invalid: 'D02' },
};

export const fund: TableDefinition = {
  ...descriptor(
    'fund',
    'Funds',
    codeColumn('fund'),
    controlColumn('cash_control', 'Cash control', 'none'),
    textColumn('cash_fund', 'Cash fund, for funds that pool their cash', 5),
    choiceColumn(
      'type',
      'Fund type',
      { governmental: 'Governmental', proprietary: 'Proprietary', fiduciary: 'Fiduciary' },
      'governmental',
    ),
    yesOrNoColumn('shared', 'Shared with other organizations', 'no'),
    yesOrNoColumn('detail_required', 'Lines must name a fund detail', 'no'),
    {
      name: 'fund_sources',
      title: 'Fund sources allowed',
      kind: 'filter',
      field: 'fund_source',
      describedIn: { table: 'fund_source' },
      faults: { missing: 'D71' },
    },
    limitColumn,
    shortCodeColumn('treasury_fund', 'Treasury fund', 4, {
      help: 'The treasury’s own number for it. Blank is the fund’s code.',
    }),
  ),
  parent: underMainCode('fund'),
  rules: (record) => [
    ...notZeros('D56', 'Fund', record),
    ...(/-0+$/.test(record.code ?? '')
      ? [finding('D57', `The detail of fund ${record.code} is all zeros.`, { field: 'code' })]
      : []),
  ],
};

export const category = descriptor(
  'category',
  'Object categories',
  textColumn('code', 'Code', 2, {
    tidy: (text) => text.toUpperCase(),
    shape: { accepts: /^[0-9A-Z]+$/, wants: 'letters and digits' },
  }),
);

export const object: TableDefinition = {
  ...descriptor(
    'object',
    'Objects',
    codeColumn('object'),
    textColumn('category', 'Category', 2, { describedIn: { table: 'category' }, faults: { missing: 'D72' } }),
    yesOrNoColumn('budget_only', 'For budgets only', 'no'),
    fieldColumn('reportable'),
  ),
  parent: underMainCode('object'),
  rules: (record) => notZeros('D84', 'Object', record),
};

export const source: TableDefinition = {
  ...descriptor(
    'source',
    'Sources',
    { ...codeColumn('source'), faults: { missing: 'D34' } },
    {
      name: 'accounts',
      title: 'Revenue accounts allowed',
      kind: 'filter',
      field: 'account',
      describedIn: { table: 'account' },
      faults: { missing: 'D36' },
    },
    limitColumn,
  ),
  parent: underMainCode('source'),
  rules: (record) => [
    ...notZeros('D64', 'Source', record),
    ...(record.appropriations_limit && !record.code?.startsWith('1')
      ? [finding('D38', `Source ${record.code} is not revenue.`, { field: limitColumn.name })]
      : []),
  ],
};

export const fundSource = descriptor('fund_source', 'Fund sources', {
  ...codeColumn('fund_source'),
  shape: { accepts: /^[A-Z]$/, wants: 'a letter' },
  faults: { invalid: 'D54' },
});

export const method: TableDefinition = {
  ...descriptor('method', 'Methods', codeColumn('method')),
  rules: (record) => notZeros('D59', 'Method', record),
};

export const location = descriptor('location', 'Locations', codeColumn('location'));
export const pcaActivity = descriptor('pca_activity', 'PCA activities', codeColumn('pca_activity'));

export const checkMessage = descriptor(
  'check_message',
  'Check messages',
  {
    ...codeColumn('message'),
    shape: {
      accepts: /^(?!9|0000)[0-9A-Z]{4}$/,
      wants: 'four letters or digits that do not start with 9 and are not all zeros',
    },
    faults: { invalid: 'EM4' },
  },
  textColumn('text', 'Message', 400),
);

export const reference = descriptor(
  'reference',
  'Appropriation references',
  shortCodeColumn('code', 'Code', 3, {
    shape: { accepts: /^(?!000)\d{3}$/, wants: 'a number from 001 to 999' },
    faults: { invalid: 'D60' },
  }),
);

export const federalCatalog = descriptor('federal_catalog', 'Federal catalog', federalCatalogColumn('code'));

export const projectNumber: TableDefinition = {
  ...descriptor('project_number', 'Project numbers', shortCodeColumn('code', 'Code', 6)),
  rules: (record) => notZeros('D75', 'Project', record),
};

export const subsidiary: TableDefinition = {
  name: 'subsidiary',
  title: 'Subsidiaries',
  scope: 'organization',
  key: ['account', 'code'],
  titleColumn: 'title',
  columns: [
    fieldColumn('account', { required: true, faults: { missing: 'D33' } }),
    codeColumn('subsidiary'),
    descriptorTitle,
  ],
};
