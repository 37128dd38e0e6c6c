// The tasks that take a batch out of its way to posting.
import { Field, Textarea } from '@fluentui/react-components';
import { useState } from 'react';
import { correctionApi } from '../../src/api/corrections';
import { counted } from '../../src/words';
import { useWrite } from '../parts/server-calls';
import { TaskForm } from '../parts/task-form';
import type { TaskProps } from './task-props';

export function ReturnTask({ batch: { batch: id, version, prepared_by }, onClose }: TaskProps) {
  const write = useWrite(correctionApi.return);
  const [reason, setReason] = useState('');
  return (
    <TaskForm
      title={`Return to ${prepared_by.join(' and ')}`}
      action="Return the batch"
      write={write}
      ready={reason.trim() !== ''}
      onSubmit={() => write.mutate({ params: { id }, body: { version, reason } }, { onSuccess: onClose })}
      onClose={onClose}
    >
      <Field size="small" label="What needs putting right">
        <Textarea maxLength={500} value={reason} onChange={(_, { value }) => setReason(value)} />
      </Field>
    </TaskForm>
  );
}

export function DeleteTask({ batch: { batch: id, version, count, unposted_count }, onClose }: TaskProps) {
  const write = useWrite(correctionApi.delete);
  return (
    <TaskForm
      title="Delete"
      action={unposted_count < count ? `Delete ${counted(unposted_count, 'line')}` : 'Delete the batch'}
      write={write}
      onSubmit={() => write.mutate({ params: { id }, body: { version } }, { onSuccess: onClose })}
      onClose={onClose}
    >
      <span>
        {counted(unposted_count, 'line')} will never post. The record stays, and the rows can be submitted
        again.
        {unposted_count < count && ' What has posted stays posted.'}
      </span>
    </TaskForm>
  );
}
