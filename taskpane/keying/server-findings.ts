// What only the server could find, such as an overspent budget. Each finding stays with its row until that row changes.
import { inRowOrder, type Finding } from '../../src/edits/finding';
import type { KeyedHeader, KeyedLine } from '../../src/tags/keyed-line';
import type { TrackedRow } from './row-identity';

export interface ServerFindings {
  readonly header: string;
  readonly pinned: readonly { readonly rowId: string | undefined; readonly found: Finding }[];
}

const sameness = ({ row, field, code }: Finding) => `${row} ${field} ${code}`;

/** `lines` are those that were sent. What the pane finds by itself is left to the pane, which sees it fixed. */
export function pinFindings(
  sent: { readonly header: KeyedHeader; readonly lines: readonly KeyedLine[] },
  findings: readonly Finding[],
  local: readonly Finding[],
): ServerFindings {
  const ids = new Map(sent.lines.map(({ row, rowId }) => [row, rowId]));
  const known = new Set(local.map((found) => sameness(found) + found.severity));
  return {
    header: JSON.stringify(sent.header),
    pinned: findings
      .filter((found) => !known.has(sameness(found) + found.severity))
      .map((found) => ({ rowId: ids.get(found.row ?? 0), found })),
  };
}

export function withServerFindings(
  local: readonly Finding[],
  server: ServerFindings | undefined,
  header: KeyedHeader,
  unsent: readonly TrackedRow[],
): Finding[] {
  if (!server || server.pinned.length === 0) return inRowOrder(local);
  const rows = new Map(unsent.map(({ id, line }) => [id, line.row]));
  const standing = server.pinned.flatMap(({ rowId, found }) => {
    if (rowId === undefined) return server.header === JSON.stringify(header) && rows.size > 0 ? found : [];
    const row = rows.get(rowId);
    return row === undefined ? [] : { ...found, row };
  });
  const replaced = new Set(standing.map(sameness));
  return inRowOrder([...standing, ...local.filter((found) => !replaced.has(sameness(found)))]);
}
