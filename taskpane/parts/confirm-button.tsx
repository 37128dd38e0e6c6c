import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { Notice } from './failure';
import { Buttons } from './layout';

interface ConfirmButtonProps {
  readonly label: string;
  /** What will follow, in a sentence. */
  readonly warning: string;
  readonly onConfirm: () => void;
}

/** Asks once more in place, since a task pane has no `confirm`. */
export function ConfirmButton({ label, warning, onConfirm }: ConfirmButtonProps) {
  const [asking, setAsking] = useState(false);
  if (!asking) return <Button onClick={() => setAsking(true)}>{label}</Button>;
  const confirm = () => {
    setAsking(false);
    onConfirm();
  };
  return (
    <>
      <Notice intent="warning">{warning}</Notice>
      <Buttons>
        <Button onClick={confirm}>Yes, {label.toLowerCase()}</Button>
        <Button autoFocus onClick={() => setAsking(false)}>
          Cancel
        </Button>
      </Buttons>
    </>
  );
}
