// Keeps the statuses beside the rows true, as batches leave the outbox and others release or delete them.
import { batchApi } from '../../src/api/batches';
import { Unreachable } from '../../src/client/api';
import {
  cellsFor,
  differs,
  statusWord,
  wantedCells,
  writeStatusCells,
  type StatusCells,
} from './status-cells';
import { rowIdOf, type TrackedRow } from './row-identity';
import { pinFindings } from './server-findings';
import { newSeed } from './sheet-note';
import { statusCell, type SheetReading } from './sheet-reading';
import type { SheetSession } from './sheet-session';
import type { TrackedSheet } from './watched-sheet';

export function writeCells(
  session: SheetSession,
  reading: SheetReading,
  wanted: ReadonlyMap<number, StatusCells>,
) {
  return writeStatusCells(session.pane.workbook, session.sheet.id, session.sheet.note, reading, wanted);
}

/** Gives whether the answer is news, or nothing when the server is down. */
export async function askAboutRows(
  session: SheetSession,
  { rows, written, claims }: TrackedSheet,
  signal?: AbortSignal,
): Promise<boolean | undefined> {
  if (!session.pane.client.state().online) return undefined;
  try {
    return await session.sent.ask(
      [...new Set([...written.values(), ...rows.map(({ id }) => id)])],
      claims,
      signal,
    );
  } catch (error) {
    if (error instanceof Unreachable) return undefined;
    throw error;
  }
}

/** A correction's rows are known by their transaction IDs. Rows that were just added to the batch get theirs. */
export async function followCorrection(session: SheetSession, justSent = false): Promise<void> {
  const { correcting, org } = session.sheet.note;
  if (!correcting) return;
  const stored = await session.pane.client.api.call(batchApi.show, { org, params: { id: correcting.batch } });
  session.change({ stored });
  const reading = await session.sheet.read();
  const byTransaction = new Map(stored.lines.map((line) => [line.transaction, line]));
  const byRow = new Map(justSent ? stored.lines.map((line) => [line.row, line]) : []);
  const wanted = new Map<number, StatusCells>();
  for (const { row } of reading.lines) {
    const line = byTransaction.get(statusCell(reading, row, 'transaction')) ?? byRow.get(row);
    if (line) wanted.set(row, { status: statusWord(line.status), transaction: line.transaction });
  }
  await session.ifWritable(() => writeCells(session, reading, wanted));
  await session.show(reading);
}

/**
 * Gives whether the server answered. With `onlyOnNews` the sheet is left alone unless a status changed, since a
 * write empties Excel's undo list.
 */
export async function updateStatuses(
  session: SheetSession,
  { onlyOnNews = false, justRead = false } = {},
): Promise<boolean> {
  const { sheet } = session;
  if (sheet.note.correcting) return followCorrection(session).then(() => true);
  const known = (onlyOnNews || justRead) && sheet.view ? sheet.view : sheet.track(await sheet.read());
  const news = await askAboutRows(session, known);
  if (onlyOnNews && !news) return news !== undefined;
  const wantedFor = ({ reading, rows, written }: TrackedSheet) => wantedCells(reading, rows, written);
  if (!differs(known.reading, wantedFor(sheet.track(known.reading)))) {
    await session.show(known.reading);
  } else {
    // The sheet may have been sorted while the server answered.
    const fresh = sheet.track(await sheet.read());
    await session.ifWritable(() => writeCells(session, fresh.reading, wantedFor(fresh)));
    await session.show();
  }
  return news !== undefined;
}

/** Settles every row in doubt: as a new transaction, or, where it matches one, as the row that was sent. */
export async function settleDoubts(session: SheetSession, as: 'new' | 'sent'): Promise<void> {
  const shown = new Set(session.sheet.view?.rows.filter(({ doubt }) => doubt).map(({ id }) => id));
  const { reading, rows, written } = session.sheet.track(await session.sheet.read());
  const seed = newSeed();
  const settled = rows.map((row, place): TrackedRow => {
    if (!row.doubt || !shown.has(row.id)) return row;
    if (as === 'new') return { line: row.line, id: rowIdOf(seed, row.line, place + 1) };
    return row.doubt === 'unmarked' ? { ...row, doubt: undefined } : row;
  });
  const wanted = wantedCells(reading, settled, written);
  for (const [place, { line, id, sent }] of settled.entries())
    if (settled[place] !== rows[place]) wanted.set(line.row, cellsFor(id, sent));
  await writeCells(session, reading, wanted);
  await session.show();
}

/** Follows the outbox at once. Rows that wait for a release or the cycle are asked about after each sync. */
export function followRows(session: SheetSession): void {
  const { client } = session.pane;
  const { sheet } = session;
  const own = () =>
    client
      .state()
      .outbox.filter(
        (entry) => !entry.attended && entry.sheet.id === sheet.id && entry.org === sheet.note.org,
      );
  const states = () =>
    own()
      .map(({ key, state }) => key + state)
      .join();
  const pinRefusal = () => {
    const refused = own().findLast(({ state }) => state === 'refused');
    if (refused)
      sheet.serverFindings = pinFindings(
        refused.body,
        refused.findings ?? [],
        sheet.view?.check.findings ?? [],
      );
  };
  let seen = { states: states(), books: client.state().books };
  pinRefusal();
  session.onClose(
    client.subscribe(() => {
      const before = seen;
      seen = { states: states(), books: client.state().books };
      if (seen.states !== before.states) {
        pinRefusal();
        void session.quietly(() => updateStatuses(session));
      } else if (seen.books && seen.books !== before.books) {
        const unsettled = sheet.view?.rows.some(({ sent }) => sent && sent.status !== 'posted');
        const moved = seen.books.position !== before.books?.position;
        if (sheet.note.correcting ? moved : unsettled)
          void session.quietly(() => updateStatuses(session, { onlyOnNews: true }));
      }
    }),
  );
}
