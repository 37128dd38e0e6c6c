import { Button } from '@fluentui/react-components';
import { collectingApi, type ReceivableDetail } from '../../src/api/collecting';
import type { EntryName } from '../../src/collecting/entries';
import { cents } from '../../src/money/cents';
import { Amount } from '../parts/amount';
import { Failure, Loaded } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Buttons, Column, Facts, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { PaperButtons } from './paper-button';
import { dueText, Receivables } from './receivables';

function Shown({ shown }: { readonly shown: ReceivableDetail }) {
  const { client } = usePane();
  const { go } = useNavigation();
  const recall = useWrite(collectingApi.recall);
  const { doc, parts, activity } = shown;
  const owed = cents(shown.principal) + cents(shown.charges);
  const enter = (kind: EntryName, words: string) => (
    <Button
      appearance={kind === 'collect' ? 'primary' : 'secondary'}
      onClick={() => go('receipt', { kind, doc })}
    >
      {words}
    </Button>
  );
  return (
    <Column>
      <Facts
        facts={[
          ['Document', doc],
          ['Customer', shown.customer],
          ['For', shown.description],
          ['Kind', shown.kind],
          ['Dated', shown.date],
          ['Due', dueText(shown)],
        ]}
      />
      <FigureTable
        label="What is owed"
        headings={['Part', 'Owed']}
        rows={parts.map((part) => [`${part.title}, ${part.doc}`, <Amount of={part.balance} />])}
        total={['Total', <Amount of={owed} />]}
      />
      {client.can('prepare') && (
        <Buttons>
          {owed > 0n && enter('collect', 'Collect')}
          {enter('adjust', 'Adjust')}
          {owed > 0n && enter('write-off', 'Write off')}
          {activity.some(({ what }) => what === 'Payment') && enter('dishonor-collection', 'Check returned')}
        </Buttons>
      )}
      {shown.transferred_on && client.can('release') && (
        <ConfirmButton
          label="Recall from collections"
          warning="It will get notices again, and will not be transferred a second time."
          onConfirm={() => recall.mutate({ body: { doc } })}
        />
      )}
      <Failure error={recall.error} />
      <Section title="Print">
        <PaperButtons
          papers={{
            Invoice: { paper: 'invoice', doc },
            ...(shown.vendor && { Statement: { paper: 'statement', doc } }),
            ...(shown.days_late > 0 && { Notice: { paper: 'notice', doc } }),
          }}
        />
      </Section>
      <Section title="Activity">
        <Rows empty="Nothing has posted.">
          {activity.map(({ date, what, batch, amount }, place) => (
            <LinkRow
              key={place}
              title={what}
              aside={<Amount of={amount} />}
              detail={`${date} · Batch ${batch}`}
              onClick={() => go('batch', { id: batch })}
            />
          ))}
        </Rows>
      </Section>
    </Column>
  );
}

export function Receivable({ params: { doc = '' } }: ScreenProps) {
  const query = useRead(collectingApi.show, { query: { doc } }, doc !== '');
  return doc === '' ? <Receivables /> : <Loaded query={query}>{(shown) => <Shown shown={shown} />}</Loaded>;
}
