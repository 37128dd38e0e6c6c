import { Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';

/** A box for each batch of checks, ticked at first. */
export function useBatchChoices(listed: readonly { batch: string; checks: number; amount: string }[]) {
  const [left, setLeft] = useState<readonly string[]>([]);
  const boxes = listed.map(({ batch, checks, amount }) => (
    <Checkbox
      key={batch}
      checked={!left.includes(batch)}
      onChange={(_, { checked }) =>
        setLeft(checked ? left.filter((other) => other !== batch) : [...left, batch])
      }
      label={
        <>
          {batch}: {counted(checks, 'check')}, <Amount of={amount} />
        </>
      }
    />
  ));
  return { boxes, batches: listed.map(({ batch }) => batch).filter((batch) => !left.includes(batch)) };
}
