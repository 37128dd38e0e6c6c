import { Button, ProgressBar } from '@fluentui/react-components';
import { useEffect, useState } from 'react';
import { Buttons, Column, Hint } from '../parts/layout';
import type { SessionState } from './sheet-session';

/** Work that ends sooner would only make the screen jump. */
const MILLISECONDS_BEFORE_SHOWING = 400;

export function WorkProgress({
  work: { label, done, cancel },
}: {
  readonly work: NonNullable<SessionState['work']>;
}) {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), MILLISECONDS_BEFORE_SHOWING);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return null;
  return (
    <Column>
      <Hint>{label}</Hint>
      <ProgressBar aria-label={label} value={done} />
      {cancel && (
        <Buttons>
          <Button size="small" onClick={cancel}>
            Cancel
          </Button>
        </Buttons>
      )}
    </Column>
  );
}
