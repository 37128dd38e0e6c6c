import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type PaymentDetail } from '../../src/api/paying';
import { cents } from '../../src/money/cents';
import { TaskForm } from '../batches/task';
import { TextField } from '../batches/text-field';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Column, Facts, Hint } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import type { ScreenProps } from '../shell/screen';
import { FileButton } from './file-button';
import { KIND_TITLES, STATUS_TITLES } from './payment-words';

const MOST_SHOWN = 200;

function Cancel({ payment: { number, kind } }: { readonly payment: PaymentDetail }) {
  const [open, setOpen] = useState(false);
  const [form, setForm] = useState({ reason: '', stop: false, reissue: false });
  const cancel = useWrite(payingApi.cancel);
  if (!open) return <Button onClick={() => setOpen(true)}>Void or stop it</Button>;
  const tick = (name: 'stop' | 'reissue', label: string) => (
    <Checkbox
      label={label}
      checked={form[name]}
      onChange={(_, { checked }) => setForm({ ...form, [name]: checked === true })}
    />
  );
  return (
    <TaskForm
      title="Void or stop"
      action="Void the payment"
      write={cancel}
      ready={form.reason.trim() !== ''}
      onSubmit={() => cancel.mutate({ body: { number, ...form } })}
      onClose={() => setOpen(false)}
    >
      <TextField
        label="Reason"
        maxLength={200}
        value={form.reason}
        onChange={(reason) => setForm({ ...form, reason })}
      />
      {kind !== 'deposit' && tick('stop', 'The bank has confirmed a stop payment')}
      {(kind === 'warrant' || kind === 'deposit') &&
        tick('reissue', 'Pay its vouchers again in the next cycle')}
      {kind !== 'deposit' && (
        <Hint>Have the paper in hand, or the bank’s confirmation, before you go on.</Hint>
      )}
    </TaskForm>
  );
}

function Shown({ payment }: { readonly payment: PaymentDetail }) {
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
      {((kind === 'warrant' && status === 'outstanding') || status === 'printed') && (
        <FileButton request={{ file: 'payments', first: number, last: number }}>Open it to print</FileButton>
      )}
      {status === 'outstanding' && <Cancel payment={payment} />}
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
