import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type PaymentDetail } from '../../src/api/paying';
import { cents } from '../../src/money/cents';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Column, Facts, Hint } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import type { ScreenProps } from '../shell/screen';
import { FileButton } from './file-button';
import { KIND_TITLES, STATUS_TITLES } from './payment-words';
import { ReasonTask } from './reason-task';

const MOST_SHOWN = 200;

interface PaymentProps {
  readonly payment: PaymentDetail;
}

const isOnPaper = ({ kind }: PaymentDetail) => ['check', 'manual', 'warrant', 'outside'].includes(kind);

const CANCEL_WORDS: Partial<Record<PaymentDetail['kind'], readonly [string, string, string]>> = {
  claim: [
    'Withdraw this claimant',
    'Withdraw the claims',
    'The rest of the schedule stands. These claims go back to those in no schedule.',
  ],
  tax: [
    'Cancel the record',
    'Cancel the remittance',
    'Do this only if the money was not sent. The tax is then owed again.',
  ],
  deposit: ['Cancel it', 'Cancel the deposit', 'It will not go in the bank’s file.'],
};

function Cancel({ payment }: PaymentProps) {
  const { number, kind } = payment;
  const [form, setForm] = useState({ stop: false, reissue: false });
  const cancel = useWrite(payingApi.cancel);
  const [title, action, hint] = CANCEL_WORDS[kind] ?? [
    'Void or stop it',
    'Void the payment',
    'Have the paper in hand, or the bank’s confirmation, before you go on.',
  ];
  const tick = (name: 'stop' | 'reissue', label: string) => (
    <Checkbox
      label={label}
      checked={form[name]}
      onChange={(_, { checked }) => setForm({ ...form, [name]: checked === true })}
    />
  );
  return (
    <ReasonTask
      words={[title, action]}
      write={cancel}
      onSubmit={(reason) => cancel.mutate({ body: { number, reason, ...form } })}
    >
      {isOnPaper(payment) && tick('stop', 'The bank has confirmed a stop payment')}
      {(kind === 'warrant' || kind === 'deposit') &&
        tick('reissue', 'Pay its vouchers again in the next cycle')}
      <Hint>{hint}</Hint>
    </ReasonTask>
  );
}

function Clear({ payment: { number } }: PaymentProps) {
  const [[open, setOpen], [date, setDate]] = [useState(false), useState('')];
  const clear = useWrite(payingApi.clear);
  if (!open) return <Button onClick={() => setOpen(true)}>The bank has paid it</Button>;
  return (
    <TaskForm
      title="Clear by hand"
      action="Record it as paid"
      write={clear}
      onSubmit={() => clear.mutate({ body: { number, date } })}
      onClose={() => setOpen(false)}
    >
      <TextField label="Date paid" type="date" hint="Blank is today" value={date} onChange={setDate} />
      <Hint>It can then no longer be voided.</Hint>
    </TaskForm>
  );
}

function Shown({ payment }: PaymentProps) {
  const { number, kind, status, lines, withheld } = payment;
  return (
    <Column>
      <Facts
        facts={[
          [KIND_TITLES[kind], number],
          ['Payee', `${payment.vendor} ${payment.payee}`],
          ['Issued', payment.issued_on],
          [
            'Status',
            `${STATUS_TITLES[status]}${payment.ended_on && status !== 'returned' ? ` on ${payment.ended_on}` : ''}`,
          ],
          ['Note', payment.note],
        ]}
      />
      <FigureTable
        label="What it pays"
        headings={['Transaction and invoice', 'Amount']}
        rows={[
          ...lines
            .slice(0, MOST_SHOWN)
            .map(({ transaction, invoice, amount }) => [`${transaction} ${invoice}`, <Amount of={amount} />]),
          ...(lines.length > MOST_SHOWN ? [[`And ${lines.length - MOST_SHOWN} more`, '']] : []),
          ...(cents(withheld) === 0n ? [] : [['Tax withheld', <Amount of={-cents(withheld)} />]]),
        ]}
        total={['Net amount', <Amount of={payment.amount} />]}
      />
      {payment.printable && kind !== 'deposit' && (
        <FileButton request={{ file: 'payments', first: number, last: number }}>Open it to print</FileButton>
      )}
      {['filed', 'outstanding', 'paid'].includes(status) && kind !== 'tax' && (
        <FileButton request={{ file: 'advice', number }}>Full remittance advice</FileButton>
      )}
      {status === 'outstanding' && isOnPaper(payment) && <Clear payment={payment} />}
      {(status === 'outstanding' || status === 'filed' || (kind === 'tax' && status === 'paid')) && (
        <Cancel payment={payment} />
      )}
    </Column>
  );
}

export function Payment({ params: { number = '' } }: ScreenProps) {
  return (
    <Loaded query={useRead(payingApi.show, { query: { number } })}>
      {(payment) => <Shown payment={payment} />}
    </Loaded>
  );
}
