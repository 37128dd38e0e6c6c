import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type DepositFile } from '../../src/api/paying';
import { depositsText } from '../../src/paying/wording';
import { TextField } from '../batches/text-field';
import { Failure, Loaded } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { BankFile } from './bank-file';
import { FileButton } from './file-button';
import { ReportLinks } from './report-links';

const MOST_SHOWN = 5;

function Files({ files }: { readonly files: readonly DepositFile[] }) {
  const [[prenotes, setPrenotes], [effective, setEffective]] = [useState(false), useState('')];
  const send = useWrite(payingApi.send);
  const [waiting, sent] = [files.find(({ file }) => file === 0), files.filter(({ file }) => file > 0)];
  return (
    <>
      <Section title="To be sent">
        {waiting ? (
          <span>{depositsText(waiting)}.</span>
        ) : (
          <Hint>No deposits wait. The cycle makes them from vouchers that are due.</Hint>
        )}
        <Checkbox
          label="Add pre-notes for new accounts"
          checked={prenotes}
          onChange={(_, { checked }) => setPrenotes(checked === true)}
        />
        <TextField
          label="Effective date"
          type="date"
          hint="Blank is the next weekday"
          value={effective}
          onChange={setEffective}
        />
        <Failure error={send.error} />
        <Button
          appearance="primary"
          disabled={send.isPending || (!waiting && !prenotes)}
          onClick={() => send.mutate({ body: { prenotes, effective } })}
        >
          Make the bank’s file
        </Button>
      </Section>
      <Section title="Latest files">
        <Hint>{sent.length === 0 ? 'No file has been made.' : 'Give each file to the bank once only.'}</Hint>
        {sent.slice(0, MOST_SHOWN).map((each) => (
          <FileButton key={each.file} request={{ file: 'deposits', number: each.file }}>
            {`File ${each.file} of ${each.date}: ${depositsText(each)}`}
          </FileButton>
        ))}
      </Section>
    </>
  );
}

export function DirectDeposit() {
  const { go } = useNavigation();
  const { tables } = useBooks().books;
  const files = useRead(payingApi.deposits);
  if (!tables.get('deposit_origin', 'ACH'))
    return (
      <Column>
        <span>
          Direct deposit starts once your bank’s details are in the tables. The cycle then pays each vendor
          who has an approved bank account that way.
        </span>
        <Button appearance="primary" onClick={() => go('table', { table: 'deposit_origin' })}>
          Open the table
        </Button>
      </Column>
    );
  return (
    <Column>
      <Loaded query={files}>{(list) => <Files files={list} />}</Loaded>
      <Section title="Returns and changes">
        <BankFile endpoint={payingApi.returns} label="Read the bank’s returns file" />
      </Section>
      <ReportLinks reports={{ DAFR3471: 'A file’s entries, and replaced characters' }} />
    </Column>
  );
}
