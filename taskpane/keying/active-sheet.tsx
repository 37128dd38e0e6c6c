// Gives a screen the session of whichever batch sheet is active.
import { Button, Spinner } from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { Failure, Notice } from '../parts/failure';
import { Column, Hint } from '../parts/layout';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import type { Selected } from '../workbook/workbook';
import { openSession, refreshSession, type OpenedSheet } from './open-sessions';
import type { SheetSession } from './sheet-session';

export function useSelection(): { selected?: Selected; error?: Error } {
  const { workbook } = usePane();
  const [state, setState] = useState<{ selected?: Selected; error?: Error }>({});
  useEffect(() => {
    workbook.selection().then(
      (selected) => setState((newer) => (newer.selected ? newer : { selected })),
      (error: Error) => setState({ error }),
    );
    return workbook.onSelect((selected) => setState({ selected }));
  }, [workbook]);
  return state;
}

export interface ActiveSheet {
  readonly session: SheetSession;
  readonly name: string;
  /** The selected row, as the user sees it. */
  readonly row: number;
}

function NoBatch() {
  const { go, replace } = useNavigation();
  return (
    <Column>
      <Notice>The active sheet holds no batch.</Notice>
      <Button appearance="primary" onClick={() => replace('new-batch')}>
        Start a new batch
      </Button>
      <Button onClick={() => go('own-sheet')}>Use my own sheet</Button>
      <Hint>Or switch to a sheet that holds one.</Hint>
    </Column>
  );
}

export function WithActiveSheet({ children }: { readonly children: (active: ActiveSheet) => ReactNode }) {
  const pane = usePane();
  const { selected, error } = useSelection();
  const sheet = selected?.sheet;
  const [opened, setOpened] = useState<OpenedSheet & { sheet: string; name?: string; error?: Error }>();
  // A sheet that is being made is activated before it holds a batch, and selected again once it does.
  const [looks, setLooks] = useState({ selected, count: 0 });
  if (opened && !opened.note && looks.selected !== selected) setLooks({ selected, count: looks.count + 1 });
  useEffect(() => {
    if (sheet === undefined) return;
    let wanted = true;
    Promise.all([openSession(pane, sheet), pane.workbook.sheets()]).then(
      ([found, sheets]) => {
        if (!wanted) return;
        setOpened({ ...found, sheet, name: sheets.find(({ id }) => id === sheet)?.name });
        if (found.session) void refreshSession(found.session);
      },
      (failure: Error) => wanted && setOpened({ sheet, error: failure }),
    );
    return () => void (wanted = false);
  }, [pane, sheet, looks.count]);

  if (error ?? opened?.error) return <Failure error={error ?? opened?.error} />;
  if (!selected || opened?.sheet !== selected.sheet)
    return <Spinner size="small" label="Reading the sheet" />;
  const { note, session, name = '' } = opened;
  if (!note) return <NoBatch />;
  if (!session)
    return (
      <Notice intent="warning">
        This sheet holds a batch of organization {note.org}. Switch to that organization to work on it.
      </Notice>
    );
  return children({ session, name, row: selected.area.row + 1 });
}
