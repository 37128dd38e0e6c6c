import { Button } from '@fluentui/react-components';
import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { tableApi, type TableResult } from '../../src/api/tables';
import { newId } from '../../src/client/api';
import { isFatal } from '../../src/edits/finding';
import { keyText } from '../../src/tables/definition';
import { countsText } from '../../src/tables/wording';
import { Buttons, Column, Facts, Hint } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { writeGrid } from '../reports/write-grid';
import { usePane } from '../shell/pane-context';
import { ChangePreview, hasWork, Outcome } from './change-preview';
import { ColumnGuide } from './column-guide';
import { forNamedTable, type TableProps } from './named-table';
import { MAY_BE_STORED, watched } from './watched-call';

/** Base64 makes it a third larger, and a request holds 50 MB. */
const MOST_MEGABYTES = 37;

interface Previewed {
  readonly file: { readonly name: string; readonly content: string };
  readonly key: string;
  readonly result: TableResult;
  readonly stored?: boolean;
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(',')[1] ?? '');
    reader.onerror = () =>
      reject(new Error(`${file.name} cannot be read. Close it in other programs, and try again.`));
    reader.readAsDataURL(file);
  });
}

function Upload({ definition }: TableProps) {
  const { client, workbook } = usePane();
  const queries = useQueryClient();
  const picker = useRef<HTMLInputElement>(null);
  const [step, setStep] = useState<Previewed>();
  const params = { table: definition.name };

  const preview = useLongWork(async (chosen: File, transfer) => {
    setStep(undefined);
    if (chosen.size > MOST_MEGABYTES * 2 ** 20)
      throw new Error(
        `${chosen.name} is over ${MOST_MEGABYTES} MB. Divide it, or use fundsheet table import.`,
      );
    const file = { name: chosen.name.slice(-200), content: await base64Of(chosen) };
    const result = await watched(client, transfer, true, (progress) =>
      client.api.call(tableApi.previewUpload, {
        params,
        body: { ...file, progress },
        signal: transfer.signal,
      }),
    );
    setStep({ file, result, key: newId() });
  });
  const send = useLongWork(async ({ file, key }: Previewed, transfer) => {
    const result = await watched(client, transfer, false, (progress) =>
      client.api.call(tableApi.upload, { params, body: { ...file, progress }, key, signal: transfer.signal }),
    );
    await Promise.allSettled([client.sync(), queries.invalidateQueries()]);
    setStep({ file: { ...file, content: '' }, key, result, stored: true });
  });
  const list = useLongWork(({ file, result }: Previewed, transfer) => {
    const titles = { Row: 6, Record: 16, Result: 9, Column: 14, Finding: 8, Detail: 70 };
    const columns = Object.entries(titles).map(([title, width]) => ({
      name: title,
      title,
      width,
      kind: 'text' as const,
    }));
    const rows = result.findings.map((found) => [
      String(found.row ?? ''),
      keyText(found.key ?? ''),
      isFatal(found) ? 'Refused' : 'Warning',
      found.field ?? '',
      found.code,
      found.message,
    ]);
    return writeGrid(
      workbook,
      { title: 'Upload findings', heading: [['File', file.name]], columns, rows, untotalled: true },
      transfer,
    );
  });

  const ready = step !== undefined && !step.stored && hasWork(step.result);
  const busy = preview.running || send.running;
  return (
    <Column>
      <Facts
        facts={[
          ['Table', definition.title],
          ['File', step?.file.name],
        ]}
      />
      {!step && (
        <Hint>
          A CSV or xlsx file with a row of column names. Its rows add and change records by code. You see what
          it would do first.
        </Hint>
      )}
      <input
        ref={picker}
        hidden
        type="file"
        accept=".csv,.txt,.xlsx"
        aria-label="File"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) preview.start(file);
          // The same file, once corrected, must count as a new choice.
          target.value = '';
        }}
      />
      <Buttons>
        {ready && (
          <Button appearance="primary" disabled={busy} onClick={() => send.start(step)}>
            Import
          </Button>
        )}
        <Button
          appearance={ready ? 'secondary' : 'primary'}
          disabled={busy}
          onClick={() => picker.current?.click()}
        >
          Choose a file
        </Button>
        {step && step.result.findings.length > 0 && (
          <Button disabled={list.running} onClick={() => list.start(step)}>
            List on a sheet
          </Button>
        )}
      </Buttons>
      <Progress work={preview} label="Checking the rows" />
      {step && <Progress work={send} label="Storing the rows" cancelled={MAY_BE_STORED} />}
      <Progress work={list} label="Writing the sheet" />
      {step &&
        (step.stored ? (
          <Outcome text={countsText(step.result)} result={step.result} />
        ) : (
          <ChangePreview result={step.result} />
        ))}
      <ColumnGuide definition={definition} />
    </Column>
  );
}

export default forNamedTable(Upload);
