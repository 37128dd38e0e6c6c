// New, Open and Save, and whether the browser is keeping the sheets.
import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Spinner,
  tokens,
} from '@fluentui/react-components';
import { DismissRegular, DocumentAddRegular, FolderOpenRegular, SaveRegular } from '@fluentui/react-icons';
import { useRef, useState, useSyncExternalStore } from 'react';
import { workbookOf } from './blank';
import type { FundFormulas } from './fund-formulas';
import type { Grid } from './grid';
import type { Keeping, KeptSheets } from './kept-sheets';
import type { OpenedFile } from './xlsx/read-xlsx';

const useStyles = makeStyles({
  bar: {
    display: 'flex',
    alignItems: 'center',
    gap: '2px',
    height: '40px',
    padding: '0 8px 0 14px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    whiteSpace: 'nowrap',
  },
  name: { fontWeight: tokens.fontWeightSemibold, overflow: 'hidden', textOverflow: 'ellipsis' },
  keeping: {
    flexGrow: 1,
    margin: '0 12px',
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
  },
});

const KEEPING: Record<Keeping, string> = {
  kept: 'Kept in this browser',
  keeping: 'Keeping…',
  blocked: 'Not kept',
  overtaken: 'Not kept',
};

const WARNINGS: Partial<Record<Keeping, string>> = {
  blocked:
    'This browser’s storage is blocked or full, so these sheets will not survive a reload. Use Save .xlsx to keep them.',
  overtaken:
    'The workbench is open in another tab, and that tab’s sheets are the ones kept. Use Save .xlsx to keep these, or reload to see those.',
};

interface Props {
  readonly grid: Grid;
  readonly kept: KeptSheets;
  readonly formulas: FundFormulas;
}

export function FileBar({ grid, kept, formulas }: Props) {
  const styles = useStyles();
  const keeping = useSyncExternalStore(kept.subscribe, kept.state);
  const picker = useRef<HTMLInputElement>(null);
  const [name, setName] = useState(() => grid.book.getName());
  const [busy, setBusy] = useState(false);
  const [waiting, setWaiting] = useState<OpenedFile>();
  const [notice, setNotice] = useState<{ intent: 'error' | 'warning'; text: string }>();

  function attempt(work: () => Promise<void>): void {
    setBusy(true);
    setNotice(undefined);
    work()
      .catch((error: unknown) =>
        setNotice({ intent: 'error', text: error instanceof Error ? error.message : String(error) }),
      )
      .finally(() => setBusy(false));
  }

  async function save(): Promise<void> {
    if (grid.book.isCellEditing()) await grid.book.endEditingAsync(true);
    const [{ writeXlsx }] = await Promise.all([import('./xlsx/write-xlsx'), formulas.answered()]);
    const href = URL.createObjectURL(await writeXlsx(grid));
    Object.assign(document.createElement('a'), { href, download: `${name}.xlsx` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  async function show({ workbook, activeSheet, leftOut }: OpenedFile): Promise<void> {
    await grid.show(workbook, activeSheet);
    grid.edited();
    setName(grid.book.getName());
    if (leftOut.length > 0)
      setNotice({
        intent: 'warning',
        text: `The workbench left out: ${leftOut.join('; ')}. Your file still has them, and a copy saved from here will not.`,
      });
  }

  async function offer(opened: OpenedFile): Promise<void> {
    if (grid.book.getSheets().every((sheet) => sheet.getDataRange().isBlank())) await show(opened);
    else setWaiting(opened);
  }

  function replace(saveFirst: boolean): void {
    setWaiting(undefined);
    attempt(async () => {
      if (saveFirst) await save();
      if (waiting) await show(waiting);
    });
  }

  const tool = { appearance: 'subtle', disabled: busy } as const;
  const warning = WARNINGS[keeping];
  return (
    <>
      <div className={styles.bar}>
        <span className={styles.name}>{name}</span>
        <span className={styles.keeping}>{KEEPING[keeping]}</span>
        {busy && <Spinner size="tiny" aria-label="Working on the file" />}
        <Button
          {...tool}
          icon={<DocumentAddRegular />}
          onClick={() => attempt(() => offer({ workbook: workbookOf('Workbook'), leftOut: [] }))}
        >
          New workbook
        </Button>
        <Button {...tool} icon={<FolderOpenRegular />} onClick={() => picker.current?.click()}>
          Open .xlsx
        </Button>
        <Button {...tool} icon={<SaveRegular />} onClick={() => attempt(save)}>
          Save .xlsx
        </Button>
        <input
          ref={picker}
          type="file"
          accept=".xlsx,.xlsm"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            // So that choosing the same file again is a change too.
            target.value = '';
            if (file) attempt(async () => offer(await (await import('./xlsx/read-xlsx')).readXlsx(file)));
          }}
        />
      </div>
      {warning && (
        <MessageBar intent="warning" shape="square">
          <MessageBarBody>{warning}</MessageBarBody>
        </MessageBar>
      )}
      {notice && (
        <MessageBar intent={notice.intent} shape="square">
          <MessageBarBody>{notice.text}</MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                appearance="transparent"
                icon={<DismissRegular />}
                aria-label="Dismiss"
                onClick={() => setNotice(undefined)}
              />
            }
          />
        </MessageBar>
      )}
      <Dialog open={Boolean(waiting)} onOpenChange={() => setWaiting(undefined)}>
        <DialogSurface>
          <DialogBody>
            <DialogTitle>Replace the sheets that are open?</DialogTitle>
            <DialogContent>
              The workbench holds one workbook at a time. “{waiting?.workbook.name}” will take the place of “
              {name}
              ”, and lines that you have keyed there but not submitted will be lost unless you save a copy.
            </DialogContent>
            <DialogActions fluid>
              <Button appearance="primary" onClick={() => replace(true)}>
                Save a copy, then replace
              </Button>
              <Button onClick={() => replace(false)}>Replace without saving</Button>
              <Button onClick={() => setWaiting(undefined)}>Cancel</Button>
            </DialogActions>
          </DialogBody>
        </DialogSurface>
      </Dialog>
    </>
  );
}
