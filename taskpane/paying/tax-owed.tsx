import { useState } from 'react';
import { payingApi, type TaxOwed } from '../../src/api/paying';
import { taxText } from '../../src/paying/wording';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useNavigation } from '../shell/screen';

function Remit({ owed, onClose }: { readonly owed: TaxOwed; readonly onClose: () => void }) {
  const { go } = useNavigation();
  const [[amount, setAmount], [reference, setReference]] = [useState(owed.amount), useState('')];
  const remit = useWrite(payingApi.remit);
  return (
    <TaskForm
      title={taxText(owed)}
      action="Record the remittance"
      write={remit}
      ready={reference.trim() !== ''}
      onSubmit={() =>
        remit.mutate(
          { body: { ...owed, amount, reference } },
          { onSuccess: ({ number }) => go('payment', { number }) },
        )
      }
      onClose={onClose}
    >
      <TextField label="Amount paid over" maxLength={20} value={amount} onChange={setAmount} />
      <TextField label="Confirmation number" maxLength={30} value={reference} onChange={setReference} />
      <Hint>This posts the remittance. Send the money through the tax authority’s own service.</Hint>
    </TaskForm>
  );
}

export function TaxesOwed() {
  const [chosen, setChosen] = useState<TaxOwed>();
  const query = useRead(payingApi.taxes);
  if (chosen) return <Remit owed={chosen} onClose={() => setChosen(undefined)} />;
  return (
    <Section title="Withheld, and not yet remitted">
      <Loaded query={query}>
        {(taxes) => (
          <Rows empty="No tax is owed.">
            {taxes.map((owed) => (
              <LinkRow
                key={taxText(owed)}
                title={taxText(owed)}
                aside={<Amount of={owed.amount} />}
                onClick={() => setChosen(owed)}
              />
            ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}
