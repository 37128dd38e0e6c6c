import { sql, type SqlBool } from 'kysely';
import { cacheApi } from '../../../src/api/cache';
import { documentRecord } from '../../../src/posting/document-record';
import { documentOf, selectDocuments } from '../../journal/document-store';
import { journalPosition } from '../../organizations/organizations';
import { changesSince, tableVersion } from '../../tables/table-store';
import { route, type Route } from '../route';

export const cacheRoutes: readonly Route[] = [
  route(cacheApi.changes, async (context, { query }) => {
    const { store, org, today, organization } = context;
    const changed = selectDocuments(store, org).where('document.position', '>', query.position);
    const documents = await (
      query.position === 0 ? changed.where(sql<SqlBool>`original + adjustments <> liquidations`) : changed
    ).execute();
    return {
      version: await tableVersion(store),
      position: await journalPosition(context),
      today,
      settings: organization.settings,
      changes: await changesSince(store, org, query.version),
      documents: documents.map((row) => documentRecord(documentOf(row))),
    };
  }),
];
