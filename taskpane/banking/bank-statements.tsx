import { Button } from '@fluentui/react-components';
import { useRef, useState } from 'react';
import {
  bankingApi,
  type BankReading,
  type BankSource,
  type ImportResult,
  type ListedImport,
} from '../../src/api/banking';
import { MOST_BYTES_IN_A_REQUEST } from '../../src/api/endpoint';
import { importText } from '../../src/banking/wording';
import { cents } from '../../src/money/cents';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import { readSelection } from '../reconciliation/selected-statement';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { WorkbookRefusal, type Transfer, type Workbook } from '../workbook/workbook';
import { StatementPreview } from './statement-preview';

const MOST_LISTED = 5;
const LONGEST_NAME = 200;

async function sourceOfFile(file: File): Promise<BankSource> {
  // It travels as base 64, which is a third longer.
  if (file.size > MOST_BYTES_IN_A_REQUEST * 0.74)
    throw new WorkbookRefusal(
      `${file.name} is over the pane’s limit of 37 MB. The command line takes 50 MB.`,
    );
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new WorkbookRefusal(`${file.name} cannot be opened.`));
    reader.readAsDataURL(file);
  });
  return { name: file.name.slice(-LONGEST_NAME), content: address.split(',')[1] ?? '' };
}

/** Blank rows stand for those above the selection, so that findings name rows as the sheet does. */
async function sourceOfSelection(workbook: Workbook, transfer: Transfer): Promise<BankSource> {
  const { address, area, content } = await readSelection(workbook, transfer);
  const cells = [...Array.from({ length: area.row }, () => []), ...content.cells.map((row) => [...row])];
  return { name: address, cells, date_system: content.habits?.dateSystem };
}

function ImportRow({
  listed: { number, name, date, user, added, count, credits, debits, removed_by },
}: {
  readonly listed: ListedImport;
}) {
  const items = removed_by
    ? `removed by ${removed_by}`
    : `${counted(count, 'item')}, ${added.toLocaleString('en-US')} new`;
  return (
    <LinkRow
      title={`${number}. ${name}`}
      aside={!removed_by && <Amount of={cents(credits) - cents(debits)} />}
      detail={`${date} · ${user} · ${items}`}
    />
  );
}

function Imports({ onRemoved }: { readonly onRemoved: () => void }) {
  const imports = useRead(bankingApi.imports);
  const remove = useWrite(bankingApi.remove);
  const latest = imports.data?.find(({ removed_by }) => removed_by === '');
  return (
    <Section title="Latest imports">
      <Loaded query={imports}>
        {(all) => (
          <Rows empty="No statement has been imported.">
            {all.slice(0, MOST_LISTED).map((listed) => (
              <ImportRow key={listed.number} listed={listed} />
            ))}
          </Rows>
        )}
      </Loaded>
      {latest && (
        <ConfirmButton
          label="Remove the latest import"
          warning={`This takes out the ${counted(latest.added, 'item')} that ${latest.name} brought, if none has been matched.`}
          onConfirm={() => remove.mutate({ body: { number: latest.number } }, { onSuccess: onRemoved })}
        />
      )}
      <Failure error={remove.error} />
      {remove.data && <Notice intent="success">{counted(remove.data.removed, 'item')} removed.</Notice>}
    </Section>
  );
}

export function BankStatements() {
  const { client, workbook } = usePane();
  const { go } = useNavigation();
  const picker = useRef<HTMLInputElement>(null);
  const [read, setRead] = useState<{ source: BankSource; reading: BankReading }>();
  const [result, setResult] = useState<ImportResult>();
  const reading = useLongWork(async (file: File | undefined, transfer) => {
    setResult(undefined);
    const source = file ? await sourceOfFile(file) : await sourceOfSelection(workbook, transfer);
    setRead({
      source,
      reading: await client.api.call(bankingApi.read, { body: source, signal: transfer.signal }),
    });
  });
  const close = (imported?: ImportResult) => {
    setRead(undefined);
    setResult(imported);
  };
  if (read) return <StatementPreview {...read} onClose={close} />;
  return (
    <Column>
      <Hint>
        Choose a BAI2, camt.053, OFX, CSV or xlsx file, or select a pasted statement with its headings. You
        see its totals before anything is stored.
      </Hint>
      <input
        ref={picker}
        hidden
        type="file"
        aria-label="Statement file"
        onChange={({ target }) => {
          if (target.files?.[0]) reading.start(target.files[0]);
          target.value = '';
        }}
      />
      <Buttons>
        <Button appearance="primary" disabled={reading.running} onClick={() => picker.current?.click()}>
          Choose a file
        </Button>
        <Button disabled={reading.running} onClick={() => reading.start(undefined)}>
          Use the selection
        </Button>
      </Buttons>
      <Progress work={reading} label="Reading the statement" />
      {result && (
        <>
          <Notice intent={result.findings.length > 0 ? 'warning' : 'success'}>{importText(result)}</Notice>
          <FindingList findings={result.findings} />
          <Buttons>
            <Button onClick={() => go('deposits')}>Open deposits</Button>
            <Button onClick={() => go('bank-reconciliation')}>Reconcile</Button>
          </Buttons>
        </>
      )}
      <Imports onRemoved={() => setResult(undefined)} />
      <ReportLinks reports={{ BANKITEMS: 'Bank items, and what each matched' }} />
    </Column>
  );
}
