import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { bankingApi, type BankEntry, type DepositDetail } from '../../src/api/banking';
import { STATUS_TITLES } from '../../src/banking/wording';
import { cents, groupedDecimal } from '../../src/money/cents';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Column, Facts, Hint } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import type { ScreenProps } from '../shell/screen';
import { Choose } from '../parts/choose';
import { useBankAccounts } from './bank-account-choice';
import { usePane } from '../shell/pane-context';

const wordsOf = ({ date, reference, description }: BankEntry) =>
  [date, reference, description].filter(Boolean).join(' · ');

function Side({
  title,
  entries,
  total,
}: {
  readonly title: string;
  readonly entries: readonly BankEntry[];
  readonly total: string;
}) {
  const rows = entries.map((entry) => [wordsOf(entry), <Amount of={entry.amount} />]);
  return (
    <FigureTable
      label={title}
      headings={[title, 'Amount']}
      rows={rows.length > 0 ? rows : [['Nothing yet', '']]}
      total={['Total', <Amount of={total} />]}
    />
  );
}

function Release({
  record: { account, deposit, book, lines, candidates },
}: {
  readonly record: DepositDetail;
}) {
  const [open, setOpen] = useState(false);
  const [reason, setReason] = useState('');
  const [item, setItem] = useState('');
  const release = useWrite(bankingApi.release);
  if (!open) return <Button onClick={() => setOpen(true)}>Release by hand</Button>;
  return (
    <TaskForm
      title="Release by hand"
      action="Release"
      write={release}
      ready={reason.trim() !== ''}
      onSubmit={() =>
        release.mutate({
          body: { account, deposit, reason, amount: book, items: item ? [Number(item)] : [] },
        })
      }
      onClose={() => setOpen(false)}
    >
      {candidates.length > 0 && (
        <Choose
          label="The bank’s item"
          value={item}
          onChange={setItem}
          choices={[['', 'None of these'], ...candidates.map((each) => [each.id, wordsOf(each)] as const)]}
        />
      )}
      <TextField label="Reason" maxLength={200} value={reason} onChange={setReason} />
      <Hint>
        {lines.length > 0
          ? `The books’ ${groupedDecimal(cents(book))} counts as confirmed, and what was held can be spent. This cannot be undone.`
          : 'Nothing posts. The bank’s item leaves this list, and stays on the bank reconciliation until the books have it.'}
      </Hint>
    </TaskForm>
  );
}

function Shown({ record }: { readonly record: DepositDetail }) {
  const { account, deposit, status, date, user } = record;
  const title = useBankAccounts().find(({ code }) => code === account)?.title ?? '';
  const mayRelease = usePane().client.can('treasury');
  return (
    <Column>
      <Facts
        facts={[
          ['Deposit', deposit],
          ['Bank account', `${account} ${title}`.trim()],
          ['Treasury fund', record.treasury_fund],
          ['Status', STATUS_TITLES[status]],
          ['Released', date && `${date} by ${user}`],
          ['Reason', record.reason],
          ['Cash entry', record.batch],
        ]}
      />
      <Side title="In the books" entries={record.lines} total={record.book} />
      <Side title="At the bank" entries={record.items} total={record.bank} />
      {status === 'N' && record.lines.length > 0 && (
        <Hint>If a receipt is wrong, reverse it and key it again under the right number.</Hint>
      )}
      {status === 'N' && mayRelease && <Release record={record} />}
      {record.lines.length > 0 && (
        <ReportLinks reports={{ DAFR6550: 'Its transactions' }} params={{ deposits: deposit }} />
      )}
    </Column>
  );
}

export function Deposit({ params: { account, deposit = '', release = '0' } }: ScreenProps) {
  const query = useRead(
    bankingApi.deposit,
    { query: { account, deposit, release: Number(release) } },
    deposit !== '',
  );
  if (deposit === '') return <Hint>Choose a deposit under Deposits.</Hint>;
  return <Loaded query={query}>{(record) => <Shown record={record} />}</Loaded>;
}
