import { useState } from 'react';
import { payingApi, type WarrantRun } from '../../src/api/paying';
import { runText } from '../../src/paying/wording';
import { counted } from '../../src/words';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';
import { Hint } from '../parts/layout';
import { useWrite } from '../parts/server-calls';

interface RestartProps {
  readonly of: 'check' | 'warrant';
  readonly tell: (sentence: string) => void;
  readonly onClose: () => void;
}

export function Restart({ of, tell, onClose }: RestartProps) {
  const [[last, setLast], [first, setFirst]] = [useState(''), useState('')];
  const restart = useWrite(of === 'check' ? payingApi.restart : payingApi.restartWarrants);
  const done = (run: WarrantRun) => {
    tell(`Voided ${counted(run.voided.length, 'number')}, and reissued ${runText(run, of)}.`);
    onClose();
  };
  return (
    <TaskForm
      title="Restart"
      action="Void and reissue"
      write={restart}
      ready={last.trim() !== '' && first.trim() !== ''}
      onSubmit={() => restart.mutate({ body: { last, first } }, { onSuccess: done })}
      onClose={onClose}
    >
      <TextField
        label={`Last good ${of}`}
        hint={`${of === 'check' ? '000-000000' : '0'} if none printed well`}
        value={last}
        onChange={setLast}
      />
      <TextField
        label={`Next blank ${of}`}
        hint="One whose number has not been given yet"
        value={first}
        onChange={setFirst}
      />
      <Hint>Every later {of} is voided. Deface the spoiled ones, and keep them.</Hint>
    </TaskForm>
  );
}
