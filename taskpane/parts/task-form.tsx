import { Button } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { Failure } from './failure';
import { Buttons, Section } from './layout';

interface TaskFormProps {
  readonly title: string;
  /** The primary button's words. */
  readonly action: string;
  readonly write: { readonly error: Error | null; readonly isPending: boolean };
  readonly ready?: boolean;
  readonly onSubmit: () => void;
  readonly onClose: () => void;
  readonly others?: ReactNode;
  readonly children: ReactNode;
}

/** One thing to do. What was typed stays if the server refuses it. */
export function TaskForm({
  title,
  action,
  write,
  ready = true,
  onSubmit,
  onClose,
  others,
  children,
}: TaskFormProps) {
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <Section title={title}>
        {children}
        <Failure error={write.error} />
        <div style={{ marginTop: 6 }}>
          <Buttons>
            <Button type="submit" appearance="primary" disabled={write.isPending || !ready}>
              {action}
            </Button>
            <Button onClick={onClose}>Cancel</Button>
            {others}
          </Buttons>
        </div>
      </Section>
    </form>
  );
}
