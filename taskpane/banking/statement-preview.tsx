// A statement that has been read and not yet stored.
import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { bankingApi, type BankReading, type BankSource, type ImportResult } from '../../src/api/banking';
import { FORMAT_TITLES } from '../../src/banking/wording';
import { Refused } from '../../src/client/api';
import { isFatal } from '../../src/edits/finding';
import { counted } from '../../src/words';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Notice } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { FindingList } from '../parts/finding-list';
import { Hint } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { BankAccountChoice, useBankAccounts } from './bank-account-choice';

const MOST_SHOWN = 6;

interface StatementPreviewProps {
  readonly source: BankSource;
  readonly reading: BankReading;
  readonly onClose: (result?: ImportResult) => void;
}

function Totals({ statement }: { readonly statement: BankReading['statements'][number] }) {
  const { account, currency, count, opening, credits, debits, closing } = statement;
  const row = (label: string, amount: string | undefined) =>
    amount === undefined ? [] : [[label, <Amount of={amount} />]];
  const heading = `${account ? `Account ${account}, ` : ''}${counted(count, 'item')}`;
  return (
    <FigureTable
      label={heading}
      headings={[heading, currency]}
      rows={[...row('Opening balance', opening), ...row('Credits', credits), ...row('Debits', debits)]}
      total={row('Closing balance', closing)[0]}
    />
  );
}

export function StatementPreview({
  source,
  reading: { format, statements, findings },
  onClose,
}: StatementPreviewProps) {
  const accounts = useBankAccounts();
  const [account, setAccount] = useState('');
  const [closing, setClosing] = useState('');
  const write = useWrite(bankingApi.import);
  const send = (add_accounts = false) =>
    write.mutate({ body: { ...source, account, closing, add_accounts } }, { onSuccess: onClose });
  const sound = !findings.some(isFatal);
  const numbered = statements.every((each) => each.account !== '');
  const unknown = write.error instanceof Refused && write.error.findings[0]?.code === 'K04' && numbered;
  return (
    <TaskForm
      title={`${source.name} (${FORMAT_TITLES[format]})`}
      action="Import"
      write={write}
      ready={sound}
      onSubmit={send}
      onClose={() => onClose()}
      others={unknown && <Button onClick={() => send(true)}>Add the account, and import</Button>}
    >
      {!sound && <Notice intent="error">This statement cannot be imported. Nothing was stored.</Notice>}
      <FindingList findings={findings} />
      {sound &&
        statements
          .slice(0, MOST_SHOWN)
          .map((statement, place) => <Totals key={place} statement={statement} />)}
      {sound && statements.length > MOST_SHOWN && (
        <Hint>And {counted(statements.length - MOST_SHOWN, 'more statement')}.</Hint>
      )}
      {sound && accounts.length === 0 && (
        <Hint>This first import adds its account to the table Bank accounts.</Hint>
      )}
      {sound && accounts.length > 1 && (
        <BankAccountChoice
          value={account}
          onChange={setAccount}
          blank={numbered ? 'By its number' : 'Choose one'}
        />
      )}
      {sound && statements.length === 1 && statements[0]?.closing === undefined && (
        <TextField
          label="Closing balance"
          hint="The statement gives none. The bank reconciliation needs it."
          maxLength={30}
          value={closing}
          onChange={setClosing}
        />
      )}
    </TaskForm>
  );
}
