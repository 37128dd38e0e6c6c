// Tables that give a code its title, and little else.
import type { Field } from '../../tags/fields';
import {
  choiceColumn,
  codeColumn,
  controlColumn,
  fieldColumn,
  textColumn,
  titleColumn,
  yesOrNoColumn,
} from '../columns';
import type { Column, TableDefinition } from '../definition';

function descriptor(name: string, title: string, field: Field, ...more: Column[]): TableDefinition {
  return {
    name,
    title,
    scope: 'organization',
    key: ['code'],
    titleColumn: 'title',
    columns: [codeColumn(field), titleColumn, ...more],
  };
}

export const fund = descriptor(
  'fund',
  'Funds',
  'fund',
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
  { name: 'fund_sources', title: 'Fund sources allowed', kind: 'filter', field: 'fund_source' },
);

export const object = descriptor(
  'object',
  'Objects',
  'object',
  textColumn('category', 'Category', 2),
  yesOrNoColumn('budget_only', 'For budgets only', 'no'),
  fieldColumn('reportable'),
);

export const source = descriptor('source', 'Sources', 'source', {
  name: 'accounts',
  title: 'Revenue accounts allowed',
  kind: 'filter',
  field: 'account',
});

export const fundSource = descriptor('fund_source', 'Fund sources', 'fund_source');
export const method = descriptor('method', 'Methods', 'method');
export const location = descriptor('location', 'Locations', 'location');
export const pcaActivity = descriptor('pca_activity', 'PCA activities', 'pca_activity');
export const checkMessage = descriptor(
  'check_message',
  'Check messages',
  'message',
  textColumn('text', 'Message', 400),
);

export const subsidiary: TableDefinition = {
  name: 'subsidiary',
  title: 'Subsidiaries',
  scope: 'organization',
  key: ['account', 'code'],
  titleColumn: 'title',
  columns: [fieldColumn('account', { required: true }), codeColumn('subsidiary'), titleColumn],
};
