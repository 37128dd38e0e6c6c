import { Button } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';

interface ReasonTaskProps {
  /** The words of the button that opens it, and of the one that does it. */
  readonly words: readonly [string, string];
  readonly write: { readonly error: Error | null; readonly isPending: boolean };
  readonly onSubmit: (reason: string) => void;
  readonly children: ReactNode;
}

/** Undoes something, with a reason for the record. */
export function ReasonTask({ words: [title, action], write, onSubmit, children }: ReasonTaskProps) {
  const [[open, setOpen], [reason, setReason]] = [useState(false), useState('')];
  if (!open) return <Button onClick={() => setOpen(true)}>{title}</Button>;
  return (
    <TaskForm
      title={title}
      action={action}
      write={write}
      ready={reason.trim() !== ''}
      onSubmit={() => onSubmit(reason)}
      onClose={() => setOpen(false)}
    >
      <TextField label="Reason" maxLength={200} value={reason} onChange={setReason} />
      {children}
    </TaskForm>
  );
}
