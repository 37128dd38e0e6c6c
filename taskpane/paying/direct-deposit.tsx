import { Button, Checkbox } from '@fluentui/react-components';
import { Fragment, useState } from 'react';
import { payingApi, type DepositOverview } from '../../src/api/paying';
import { depositsText } from '../../src/paying/wording';
import { counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Failure, Loaded } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { BankFile } from './bank-file';
import { FileButton } from './file-button';
import { ReportLinks } from '../parts/report-links';

const MOST_SHOWN = 3;

function Files({ overview: { files, newAccounts, returned } }: { readonly overview: DepositOverview }) {
  const [again, setAgain] = useState<string[]>([]);
  const waits = Number(useBooks().books.tables.get('deposit_origin', 'ACH')?.prenote_days ?? 0) > 0;
  const [[prenotes, setPrenotes], [effective, setEffective]] = [useState(waits), useState('')];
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
        {newAccounts > 0 && (
          <Checkbox
            label={`Add pre-notes for ${counted(newAccounts, 'new account')}`}
            checked={prenotes}
            disabled={waits}
            onChange={(_, { checked }) => setPrenotes(checked === true)}
          />
        )}
        {returned.map(({ vendor, name }) => (
          <Checkbox
            key={vendor}
            label={`Try the returned account of ${name} again, by pre-note`}
            checked={again.includes(vendor)}
            onChange={(_, { checked }) =>
              setAgain(checked ? [...again, vendor] : again.filter((other) => other !== vendor))
            }
          />
        ))}
        <TextField
          label="Effective date"
          type="date"
          hint="Blank is the next banking day"
          value={effective}
          onChange={setEffective}
        />
        <Failure error={send.error} />
        <Button
          appearance="primary"
          disabled={send.isPending || (!waiting && !(prenotes && newAccounts > 0) && again.length === 0)}
          onClick={() =>
            send.mutate({ body: { prenotes, again, effective } }, { onSuccess: () => setAgain([]) })
          }
        >
          Make the bank’s file
        </Button>
      </Section>
      <Section title="Latest files">
        <Hint>{sent.length === 0 ? 'No file has been made.' : 'Give each file to the bank once only.'}</Hint>
        {sent.slice(0, MOST_SHOWN).map((each) => (
          <Fragment key={each.file}>
            <span>{`File ${each.file} of ${each.date}: ${depositsText(each)}.`}</span>
            <FileButton
              request={{ file: 'deposits', number: each.file }}
            >{`Open file ${each.file}`}</FileButton>
            {each.entries > 0 && (
              <FileButton
                request={{ file: 'payments', first: each.first, last: each.last }}
              >{`Advices of file ${each.file}`}</FileButton>
            )}
          </Fragment>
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
      <Loaded query={files}>{(overview) => <Files overview={overview} />}</Loaded>
      <Section title="Returns and changes">
        <BankFile endpoint={payingApi.returns} label="Read the bank’s returns file" />
      </Section>
      <ReportLinks reports={{ DAFR3471: 'A file’s entries, and replaced characters' }} />
    </Column>
  );
}
