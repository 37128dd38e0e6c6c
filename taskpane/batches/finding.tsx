import { useState } from 'react';
import { findFindingCodes } from '../../src/explaining/findings';
import { Column } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import type { ScreenProps } from '../shell/screen';
import { TextField } from '../parts/text-field';

export function FindingReference({ params: { code: first = '' } }: ScreenProps) {
  const [typed, setTyped] = useState(first);
  return (
    <Column>
      <TextField
        label="Find a code"
        type="search"
        placeholder="Code or words"
        value={typed}
        onChange={setTyped}
      />
      <Rows empty="No code has those words in its cause or remedy.">
        {findFindingCodes(typed).map(({ code, cause, remedy, severity }) => (
          <LinkRow
            key={code}
            title={
              <>
                <b>{severity ? `${code} (warning)` : code}</b> {cause}
              </>
            }
            detail={remedy}
          />
        ))}
      </Rows>
    </Column>
  );
}
