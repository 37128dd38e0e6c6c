// The batch sheets that have been opened. Each goes on being checked while the pane shows other screens.
import type { Pane } from '../shell/pane-context';
import { followRows, updateStatuses } from './follow-rows';
import { keepRowsReady, renewDropDowns } from './ready-rows';
import { readNote, type SheetNote } from './sheet-note';
import { SheetSession } from './sheet-session';

const sessionsOf = new WeakMap<Pane['client'], Map<string, SheetSession>>();

/** Reads and checks the whole sheet, then asks the server what became of its rows. */
export function refreshSession(session: SheetSession): Promise<void> {
  return session
    .perform('Checking the sheet', (work) => {
      session.sheet.forgetMarks();
      return session.show(undefined, work);
    })
    .then(async () => {
      if (!session.sheet.view) return;
      await session.quietly(() => updateStatuses(session, { justRead: true }));
      await session.quietly(() => renewDropDowns(session));
    });
}

export function closeSession({ client }: Pane, sheet: string): void {
  sessionsOf.get(client)?.get(sheet)?.close();
  sessionsOf.get(client)?.delete(sheet);
}

export interface OpenedSheet {
  /** Absent when it is no batch sheet. */
  readonly note?: SheetNote;
  /** Absent too when it belongs to another organization. */
  readonly session?: SheetSession;
}

export async function openSession(pane: Pane, sheet: string): Promise<OpenedSheet> {
  const { client, workbook } = pane;
  const note = await readNote(workbook, sheet);
  const { book, books, user } = client.state();
  if (!note || !book || note.org !== books?.code) return { note };
  const sessions = sessionsOf.get(client) ?? new Map<string, SheetSession>();
  sessionsOf.set(client, sessions);
  const open = sessions.get(sheet);
  if (open) return { note, session: open };

  const session = new SheetSession(pane, book, sheet, note);
  sessions.set(sheet, session);
  session.onClose(
    client.subscribe(() => {
      const now = client.state();
      if (now.user?.name !== user?.name || now.org !== note.org) closeSession(pane, sheet);
    }),
  );
  followRows(session);
  keepRowsReady(session);
  return { note, session };
}

/** Brings a sheet's statuses up to date after its batch left the outbox, if this workbook has the sheet. */
export async function followSheet(pane: Pane, sheet: string): Promise<void> {
  if (sessionsOf.get(pane.client)?.has(sheet)) return;
  if (!(await pane.workbook.sheets()).some(({ id }) => id === sheet)) return;
  const { session } = await openSession(pane, sheet);
  await session?.quietly(() => updateStatuses(session));
}
