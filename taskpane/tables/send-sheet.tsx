// Previews the active sheet's changes to a table, and sends exactly what was previewed.
import { Button, Checkbox } from '@fluentui/react-components';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { tableApi, type TableChanges, type TableResult } from '../../src/api/tables';
import { newId, Refused } from '../../src/client/api';
import { isFatal, type Finding } from '../../src/edits/finding';
import { tableNamed, TABLES } from '../../src/tables/catalog';
import type { TableDefinition } from '../../src/tables/definition';
import { countsText } from '../../src/tables/wording';
import { Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Facts, Hint } from '../parts/layout';
import { Progress, stretchOf, useLongWork } from '../parts/long-work';
import { usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import type { SheetInfo, Transfer } from '../workbook/workbook';
import { ChangePreview, hasWork, Outcome } from './change-preview';
import { Choose } from '../parts/choose';
import { ColumnGuide } from './column-guide';
import {
  cellOf,
  changesOf,
  isFromHere,
  markFindings,
  pulledNote,
  readSheet,
  refreshSheet,
  type ReadSheet,
} from './table-sheet';
import { MAY_BE_STORED, watched } from './watched-call';

interface Step {
  readonly read: ReadSheet;
  readonly body: TableChanges;
  readonly result: TableResult;
  /** One key for each preview, so that a retry is done once. */
  readonly key: string;
  readonly sent?: boolean;
  readonly notice?: string;
}

const refusedFor = (findings: readonly Finding[]): TableResult => ({
  added: 0,
  changed: 0,
  deleted: 0,
  unchanged: 0,
  waiting: 0,
  findings: [...findings],
});

interface SenderProps {
  readonly sheet: SheetInfo;
  readonly definition: TableDefinition;
  readonly pulled: boolean;
  readonly inSetup: boolean;
}

function Sender({ sheet, definition, pulled, inSetup }: SenderProps) {
  const pane = usePane();
  const { client, workbook } = pane;
  const queries = useQueryClient();
  const { back } = useNavigation();
  const [deleting, setDeleting] = useState(true);
  const [step, setStep] = useState<Step>();
  const params = { table: definition.name };

  async function advance(previewed: Step | undefined, transfer: Transfer): Promise<Step> {
    const found = await pulledNote(workbook, sheet.id);
    const note = isFromHere(pane, found) ? found : undefined;
    const read = await readSheet(pane, sheet.id, definition, found?.year ?? '', stretchOf(transfer, 0, 0.25));
    const deleteMissing = note && deleting ? { year: note.year || undefined } : undefined;
    const body = { ...changesOf(read), sheet: sheet.name, seenAt: note?.version, deleteMissing };
    if (read.findings.some(isFatal)) return { read, body, key: newId(), result: refusedFor(read.findings) };

    const sending = previewed !== undefined && JSON.stringify(previewed.body) === JSON.stringify(body);
    const key = sending ? previewed.key : newId();
    const result = await watched(client, stretchOf(transfer, 0.25, 0.95), !sending, (progress) =>
      client.api.call(sending ? tableApi.change : tableApi.preview, {
        params,
        body: { ...body, progress },
        key,
        signal: transfer.signal,
      }),
    ).catch((error: unknown) => {
      if (error instanceof Refused && error.findings.some(({ row }) => row !== null))
        return refusedFor(error.findings);
      throw error;
    });
    const next = { read, body, key, result: { ...result, findings: [...read.findings, ...result.findings] } };
    if (!sending)
      return {
        ...next,
        notice: previewed && 'The sheet changed after the preview, so nothing was sent. Look again.',
      };
    if (result.findings.some(isFatal)) return next;

    // The records are stored, whatever becomes of the sheet. Keying that went on meanwhile is not overwritten.
    const tidy = async () => {
      await Promise.all([client.sync(), queries.invalidateQueries()]);
      if (!note) return;
      const now = await readSheet(pane, sheet.id, definition, note.year);
      if (JSON.stringify(now.rows) !== JSON.stringify(read.rows)) throw new Error('It was being edited.');
      await refreshSheet(pane, sheet.id, definition, note, now);
    };
    const notice = await tidy().then(
      () => undefined,
      (error: Error) =>
        `The sheet was not brought up to date, and still shows any tax IDs in full. ${error.message} Pull the table again before more changes.`,
    );
    return { ...next, sent: true, notice };
  }

  const work = useLongWork(async (previewed: Step | undefined, transfer) => {
    const next = await advance(previewed, transfer);
    setStep(next);
    await markFindings(workbook, sheet.id, next.read, next.result.findings);
  });
  const ready = step !== undefined && !step.sent && hasWork(step.result);
  const finished = inSetup && step?.sent === true;
  function showCell(found: Finding): void {
    const cell = step && cellOf(step.read, found);
    if (cell) void workbook.select(sheet.id, cell);
  }

  return (
    <>
      {pulled ? (
        <Checkbox
          label="Delete records whose rows were removed"
          checked={deleting}
          onChange={(_, { checked }) => {
            setDeleting(checked === true);
            setStep(undefined);
          }}
        />
      ) : (
        <Hint>This sheet was not pulled from these books, so its rows add and change records by code.</Hint>
      )}
      {/* Preview keeps its place, so that a double click cannot land on Send. */}
      <Buttons>
        <Button
          appearance={ready || finished ? 'secondary' : 'primary'}
          disabled={work.running}
          onClick={() => work.start(undefined)}
        >
          Preview
        </Button>
        {ready && (
          <Button appearance="primary" disabled={work.running} onClick={() => work.start(step)}>
            Send
          </Button>
        )}
        {finished && (
          <Button appearance="primary" onClick={back}>
            Next step
          </Button>
        )}
      </Buttons>
      <Progress work={work} label="Checking the rows" cancelled={ready ? MAY_BE_STORED : ''} />
      {step?.notice && <Notice intent="warning">{step.notice}</Notice>}
      {step && step.read.hiddenRows > 0 && (
        <Hint>Hidden or filtered rows are included: {step.read.hiddenRows}.</Hint>
      )}
      {step &&
        (step.sent ? (
          <Outcome text={countsText(step.result)} result={step.result} />
        ) : (
          <ChangePreview result={step.result} onChoose={showCell} />
        ))}
      <ColumnGuide definition={definition} />
    </>
  );
}

export default function SendSheet({ params }: ScreenProps) {
  const pane = usePane();
  const { workbook } = pane;
  const [chosen, setChosen] = useState(params.table ?? '');
  const [visit] = useState(newId);
  const [selected, setSelected] = useState('');
  useEffect(() => workbook.onSelect(({ sheet }) => setSelected(sheet)), [workbook]);
  const active = useQuery({
    queryKey: ['table sheet', visit, selected],
    placeholderData: (earlier) => earlier,
    async queryFn() {
      const { sheet: id } = await workbook.selection();
      const sheet = (await workbook.sheets()).find((one) => one.id === id) ?? { id, name: '', hidden: false };
      return { sheet, note: await pulledNote(workbook, id) };
    },
  });
  return (
    <Loaded query={active}>
      {({ sheet, note }) => {
        const definition = tableNamed(note?.table ?? chosen);
        return (
          <Column>
            <Facts
              facts={[
                ['Sheet', sheet.name],
                ['Table', note && definition?.title],
              ]}
            />
            {!note && (
              <Choose
                label="Table"
                value={chosen}
                onChange={setChosen}
                choices={[['', ''], ...TABLES.map(({ name, title }) => [name, title] as const)]}
              />
            )}
            {definition ? (
              <Sender
                key={`${sheet.id} ${definition.name}`}
                sheet={sheet}
                definition={definition}
                pulled={isFromHere(pane, note)}
                inSetup={params.from === 'setup'}
              />
            ) : (
              <Hint>
                Go to a sheet that was pulled from a table, or say which table this sheet’s rows are for.
              </Hint>
            )}
          </Column>
        );
      }}
    </Loaded>
  );
}
