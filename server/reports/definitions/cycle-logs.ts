// What people and programs did between one run and the next.
import { sql } from 'kysely';
import { plainDecimal } from '../../../src/money/cents';
import { tableNamed } from '../../../src/tables/catalog';
import type { TableRecord } from '../../../src/tables/definition';
import type { KeyedHeader } from '../../../src/tags/keyed-line';
import { KEYED } from '../../batches/batch-store';
import { CYCLE_USER } from '../../cycle/runs';
import type { BatchRow } from '../../store/migrations/003-batches';
import { OPERATOR } from '../../site';
import { controlReport } from '../control-report';
import { column } from '../definition';
import { momentText } from '../heading';
import { BATCH } from './cycle-results';

const WHEN = column('at', 'When', 'text', 21);
const WHO = column('user', 'By', 'text', 16);
const SIZE = [column('lines', 'Lines', 'count'), column('amount', 'Amount', 'amount')];

const REPEATS = {
  batch: 'The whole batch',
  rows: 'Rows of it, in a refused batch',
  copies: 'Rows within a refused batch',
};

const duplicates = controlReport({
  id: 'DAFR2062',
  title: 'Rejected duplicates',
  purpose: 'Batches and rows that were sent again since the run before, and were not stored twice.',
  columns: [BATCH, column('repeated', 'What was repeated', 'text', 34), WHEN, WHO, ...SIZE],
  async rows({ context: { store }, org, number }) {
    const rows = await store.db
      .selectFrom('duplicate_submission')
      .selectAll()
      .where('org', '=', org)
      .where('cycle', '=', number)
      .orderBy('batch')
      .orderBy('at')
      .execute();
    return rows.map(({ batch, kind, at, user, count, amount }) => [
      batch,
      REPEATS[kind],
      momentText(at),
      user,
      String(count),
      plainDecimal(amount),
    ]);
  },
});

const massChanges = controlReport({
  id: 'DAFR2091',
  title: 'Mass changes',
  purpose: 'Corrections made to several lines of a batch at once since the run before.',
  columns: [
    BATCH,
    WHEN,
    WHO,
    column('field', 'Field', 'code', 14),
    column('before', 'From', 'text', 24),
    column('after', 'To', 'text', 24),
    column('lines', 'Lines', 'count'),
  ],
  async rows({ context: { store }, org, number }) {
    const facts = ['batch', 'at', 'user', 'field', 'before', 'after'] as const;
    const rows = await store.db
      .selectFrom('correction')
      .select([...facts, sql<bigint>`count(*)`.as('lines')])
      .where('org', '=', org)
      .where('cycle', '=', number)
      .where('kind', 'in', ['mass', 'group'])
      .groupBy(facts)
      .orderBy('batch')
      .orderBy(sql`min(number)`)
      .execute();
    return rows.map(({ batch, at, user, field, before, after, lines }) => [
      batch,
      momentText(at),
      user,
      field,
      before,
      after,
      String(lines),
    ]);
  },
});

function originOf({ source, preparers }: BatchRow, namesRows: boolean): string {
  if (source !== KEYED) return `Process: ${source}`;
  if ((JSON.parse(preparers) as string[])[0] === OPERATOR.name) return 'Command line';
  return namesRows ? 'Sheet, or API with row IDs' : 'API';
}

const interfaceInput = controlReport({
  id: 'DAFR3711',
  title: 'Interface input',
  purpose: 'Every batch that came in since the run before, by the way that it came.',
  columns: [
    column('origin', 'Came by', 'code', 26),
    BATCH,
    WHEN,
    WHO,
    column('type', 'Type', 'text', 6),
    column('edit_mode', 'Edit mode', 'text', 6),
    column('description', 'Description', 'text'),
    ...SIZE,
  ],
  groups: [{ column: 'origin', named: true }],
  async rows({ context: { store }, org, previous, started_at }) {
    const rows = await store.db
      .selectFrom('batch')
      .selectAll()
      .select((builder) =>
        builder
          .selectFrom('row_key')
          .select('row_id')
          .whereRef('row_key.org', '=', 'batch.org')
          .whereRef('row_key.batch', '=', 'batch.id')
          .limit(1)
          .as('row_id'),
      )
      .where('org', '=', org)
      .where('preparers', 'not like', `[${JSON.stringify(CYCLE_USER)}%`)
      .where('created_at', '>', previous?.started_at ?? '')
      .where('created_at', '<=', started_at)
      .orderBy('id')
      .execute();
    return rows
      .map((batch) => {
        const { id, created_at, preparers, type, header, count, amount, row_id } = batch;
        const { edit_mode = '', description = '' } = JSON.parse(header) as KeyedHeader;
        const [user = ''] = JSON.parse(preparers) as string[];
        const origin = originOf(batch, row_id !== null);
        return [
          origin,
          id,
          momentText(created_at),
          user,
          type,
          edit_mode,
          description,
          String(count),
          plainDecimal(amount),
        ];
      })
      .sort(([a = ''], [b = '']) => a.localeCompare(b));
  },
});

/** A change shows only the columns that it changed. */
function recordText(record: TableRecord | undefined, other: TableRecord | undefined): string {
  const names = [...new Set(Object.keys({ ...record, ...other }))];
  return names
    .filter((name) => record && (record[name] ?? '') !== (other?.[name] ?? ''))
    .map((name) => `${name}: ${record?.[name] || 'blank'}`)
    .join('; ');
}

const tableMaintenance = controlReport({
  id: 'DAFR9900',
  title: 'Table maintenance',
  purpose: 'Every record added, changed or deleted since the run before.',
  columns: [
    column('table', 'Table', 'code', 24),
    column('key', 'Key', 'code', 18),
    column('action', 'Action', 'text', 9),
    WHEN,
    WHO,
    column('before', 'Before', 'text', 50),
    column('after', 'After', 'text', 50),
  ],
  groups: [{ column: 'table', named: true }],
  async rows({ context: { store }, org, previous, table_version }) {
    const rows = await store.db
      .selectFrom('table_log')
      .selectAll()
      .where('org', 'in', ['', org])
      .where('version', '>', previous?.table_version ?? 0)
      .where('version', '<=', table_version)
      .orderBy('table_name')
      .orderBy('version')
      .orderBy('key')
      .execute();
    return rows.map(({ table_name, key, at, user, ...sides }) => {
      const [before, after] = [sides.before, sides.after].map((json) =>
        json ? (JSON.parse(json) as TableRecord) : undefined,
      );
      const action = !before ? 'Added' : after ? 'Changed' : 'Deleted';
      return [
        tableNamed(table_name)?.title ?? 'Settings',
        key.replaceAll('|', ' '),
        action,
        momentText(at),
        user,
        recordText(before, after),
        recordText(after, before),
      ];
    });
  },
});

export const CYCLE_LOG_REPORTS = [duplicates, massChanges, interfaceInput, tableMaintenance];
