import { Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { correctionApi } from '../../src/api/corrections';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { BatchPreview } from '../parts/batch-preview';
import { Loaded } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { useRead, useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { TaskForm } from '../parts/task-form';
import type { TaskProps } from './task-props';
import { TextField } from '../parts/text-field';

const WHOLE_MONTH = /^(\d{4}\/)?\d\d$/;

export function ReversalTask({
  batch: { batch: id },
  sequence,
  onClose,
}: TaskProps & { readonly sequence?: number }) {
  const { client } = usePane();
  const { go } = useNavigation();
  const reverse = useWrite(correctionApi.reverse);
  const [reason, setReason] = useState('');
  const [fm, setFm] = useState('');
  const [override, setOverride] = useState(false);
  const lines = sequence === undefined ? undefined : [sequence];
  const check = useRead(
    correctionApi.checkReversal,
    { params: { id }, body: { lines, override, fm: WHOLE_MONTH.test(fm) ? fm : undefined } },
    !reverse.isPending && !reverse.isSuccess,
  );
  const short = check.data?.findings.some(({ code }) => code.startsWith('F'));
  return (
    <TaskForm
      title={sequence === undefined ? 'Reverse the batch' : `Reverse line ${sequence}`}
      action="Reverse"
      write={reverse}
      ready={check.data?.status === 'valid'}
      onSubmit={() =>
        reverse.mutate(
          { params: { id }, body: { lines, override, fm, reason } },
          { onSuccess: ({ batch }) => go('batch', { id: batch ?? id }) },
        )
      }
      onClose={onClose}
    >
      <Loaded query={check}>
        {({ count, amount, findings, preview }) => (
          <>
            <span>
              A new batch will undo {counted(count, 'line')} for <Amount of={amount} />
              {lines && count > 1 && ', since they belong together'}.
            </span>
            <FindingList findings={findings} />
            {preview && <BatchPreview preview={preview} />}
          </>
        )}
      </Loaded>
      <TextField label="Reason" maxLength={150} value={reason} onChange={setReason} />
      <TextField
        label="Fiscal month"
        placeholder="The current one"
        maxLength={7}
        value={fm}
        onChange={setFm}
      />
      {(short || override) && client.can('override') && (
        <Checkbox
          label="Override fund control"
          checked={override}
          onChange={(_, { checked }) => setOverride(checked === true)}
        />
      )}
    </TaskForm>
  );
}
