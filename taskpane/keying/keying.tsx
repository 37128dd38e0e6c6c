// The active sheet's batch: its totals and findings, and the steps that send it.
import { Button, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger, Text } from '@fluentui/react-components';
import { MoreHorizontalRegular } from '@fluentui/react-icons';
import { useSyncExternalStore } from 'react';
import { isFatal, type Finding } from '../../src/edits/finding';
import { counted } from '../../src/words';
import { BatchPreview } from '../parts/batch-preview';
import { Failure, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { useClientState } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { WithActiveSheet, type ActiveSheet } from './active-sheet';
import { copyAsNewBatch } from './copy-as-new';
import { refreshSession } from './open-sessions';
import { SelectedRow } from './selected-row';
import { contentOf, isOutdated, previewSheet, sendCorrection, submitSheet } from './send-sheet';
import {
  BatchLink,
  DoubtNotice,
  HiddenRowsNotice,
  MisplacedStatusNotice,
  OutcomeNotice,
  SentSummary,
} from './sheet-notices';
import { placeOf } from './sheet-reading';
import type { SheetSession } from './sheet-session';
import { SlipTotals } from './slip-totals';
import type { SheetView } from './watched-sheet';
import { WorkProgress } from './work-progress';

function Heading({ session, name }: Omit<ActiveSheet, 'row'>) {
  const { go } = useNavigation();
  return (
    <div style={{ display: 'flex', alignItems: 'center', gap: 4 }}>
      <Text weight="semibold" style={{ flexGrow: 1, overflowWrap: 'anywhere' }}>
        {name}
      </Text>
      {!session.sheet.note.own && (
        <Button size="small" onClick={() => go('tag-form')}>
          Key in a form
        </Button>
      )}
      <Menu>
        <MenuTrigger disableButtonEnhancement>
          <Button
            size="small"
            appearance="subtle"
            icon={<MoreHorizontalRegular />}
            aria-label="More for this sheet"
          />
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            <MenuItem onClick={() => void refreshSession(session)}>Check again</MenuItem>
            <MenuItem
              onClick={() =>
                void session.perform('Copying the lines', (work) => copyAsNewBatch(session, work))
              }
            >
              Copy as a new batch
            </MenuItem>
            {session.sheet.note.own && (
              <MenuItem onClick={() => go('own-sheet')}>Change the mapping</MenuItem>
            )}
          </MenuList>
        </MenuPopover>
      </Menu>
    </div>
  );
}

function Steps({ session, busy }: { readonly session: SheetSession; readonly busy: boolean }) {
  const { online } = useClientState();
  const { correcting } = session.sheet.note;
  const send = (hold: boolean) =>
    void session.perform('Checking the sheet', (work) =>
      correcting ? sendCorrection(session, work, !hold) : submitSheet(session, work, hold),
    );
  const needsServer = busy || (!online && correcting !== undefined);
  return (
    <>
      <Buttons>
        <Button
          appearance="primary"
          style={{ flexGrow: 1, minWidth: 0 }}
          disabledFocusable={needsServer}
          onClick={() => send(false)}
        >
          Submit
        </Button>
        {!correcting && (
          <Button
            style={{ minWidth: 0 }}
            disabledFocusable={busy || !online}
            onClick={() => void session.perform('Previewing', (work) => previewSheet(session, work))}
          >
            Preview
          </Button>
        )}
        <Button
          style={{ minWidth: 0 }}
          disabledFocusable={needsServer}
          title="Store the batch on the server without posting it"
          onClick={() => send(true)}
        >
          {correcting ? 'Save' : 'Hold'}
        </Button>
      </Buttons>
      {!online && (
        <Hint>
          {correcting
            ? 'A correction can be sent only when the server is back.'
            : 'The server is down. A batch that you submit waits in the outbox, and its budget is checked when it is sent.'}
        </Hint>
      )}
    </>
  );
}

function Findings({ session, view }: { readonly session: SheetSession; readonly view: SheetView }) {
  const errors = view.findings.filter(isFatal).length;
  const warnings = view.findings.length - errors;
  const select = (found: Finding) => {
    const place = placeOf(view.reading, found);
    if (place)
      session.pane.workbook
        .select(session.sheet.id, place)
        .catch((failure: Error) => session.change({ failure }));
  };
  if (view.findings.length === 0)
    return (
      view.unsent.length > 0 && (
        <Hint>No mistakes found. The server checks the budget when you preview or submit.</Hint>
      )
    );
  return (
    <Section
      title={[errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')]
        .filter(Boolean)
        .join(', ')}
    >
      <FindingList findings={view.findings} onChoose={select} />
    </Section>
  );
}

function SheetBatch({ session, name, row }: ActiveSheet) {
  const { view, work, failure, unwritable, outcome, stored } = useSyncExternalStore(
    session.subscribe,
    session.state,
  );
  const { note } = session.sheet;
  const outdated = isOutdated(note, stored);
  const preview =
    outcome?.kind === 'preview' && view && outcome.content === contentOf(view) ? outcome.result : undefined;
  return (
    <Column>
      <Heading session={session} name={name} />
      {view && <OutcomeNotice outcome={outcome} view={view} />}
      {note.correcting && (
        <Hint>
          {outdated
            ? 'This sheet can no longer be sent, since its batch has posted or changed. '
            : 'These rows replace the batch’s unposted lines. '}
          <BatchLink batch={note.correcting.batch} />
        </Hint>
      )}
      {view && <SentSummary session={session} view={view} />}
      {view?.rows.length === 0 && (
        <Hint>
          Key lines under the headings in the sheet, or one tag at a time in the form. Each is checked as you
          type.
        </Hint>
      )}
      {view && view.unsent.length > 0 && !outdated && (
        <>
          <SlipTotals view={view} />
          <HiddenRowsNotice view={view} />
          <Steps session={session} busy={work !== undefined} />
        </>
      )}
      {work && <WorkProgress work={work} />}
      {!view && !work && <Button onClick={() => void refreshSession(session)}>Check the sheet</Button>}
      <Failure error={failure} />
      {unwritable && unwritable !== failure?.message && (
        <Notice intent="warning">Marks and statuses cannot be shown in the sheet. {unwritable}</Notice>
      )}
      {view && (
        <>
          <DoubtNotice session={session} view={view} />
          <MisplacedStatusNotice session={session} view={view} />
          {preview?.status === 'valid' && (
            <Notice intent="success">
              The batch passes every edit, the budget included. Nothing has been posted yet.
            </Notice>
          )}
          {!outdated && !(preview && view.findings.length === 0) && (
            <Findings session={session} view={view} />
          )}
          {preview?.preview && <BatchPreview preview={preview.preview} />}
          <SelectedRow view={view} row={row} />
        </>
      )}
    </Column>
  );
}

export default function Keying() {
  return (
    <WithActiveSheet>{(active) => <SheetBatch key={active.session.sheet.id} {...active} />}</WithActiveSheet>
  );
}
