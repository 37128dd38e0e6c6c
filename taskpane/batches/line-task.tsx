import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { correctionApi, type Amendment } from '../../src/api/corrections';
import { checkKeyed } from '../../src/posting/check-keyed';
import { FIELD_FACTS } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { FindingList } from '../parts/finding-list';
import { Buttons, Facts, Hint, Section } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import type { ShownLine } from './batch-lines';
import { LineFields } from './line-fields';
import { filledFields, valueWithTitle } from './line-words';
import { TaskForm } from '../parts/task-form';
import type { TaskProps } from './task-props';

/** Changes or deletes an unposted line. Given none, it adds one. */
export function LineTask({ batch, line, onClose }: TaskProps & { readonly line?: ShownLine }) {
  const amend = useWrite(correctionApi.amend);
  const { tc, year } = batch.lines.at(-1)?.fields ?? {};
  const [fields, setFields] = useState<KeyedFields>(
    line?.fields ?? { ...(tc && { tc }), ...(year && { year }) },
  );
  const [deleting, setDeleting] = useState(false);
  const { book, books } = useBooks();
  const [checked] = checkKeyed(book, books.today, books, batch.header, [
    { row: 1, fields: { ...fields, rti: '' } },
  ]).lines;
  const send = (body: Amendment) =>
    amend.mutate(
      { params: { id: batch.batch }, body: { version: batch.version, ...body } },
      { onSuccess: onClose },
    );

  if (line && deleting) {
    return (
      <TaskForm
        title={`Delete line ${line.sequence}`}
        action="Delete the line"
        write={amend}
        onSubmit={() => send({ delete: [line.sequence] })}
        onClose={() => setDeleting(false)}
      >
        <span>
          The batch’s log will keep what it said.
          {batch.unposted_count === 1 && ' No other line is left to post.'}
        </span>
      </TaskForm>
    );
  }
  return (
    <TaskForm
      title={line ? `Line ${line.sequence}` : 'New line'}
      action={line ? 'Save the line' : 'Add the line'}
      write={amend}
      onSubmit={() => send(line ? { change: [{ sequence: line.sequence, fields }] } : { add: [fields] })}
      onClose={onClose}
      others={line && !line.carried && <Button onClick={() => setDeleting(true)}>Delete</Button>}
    >
      {line?.carried && (
        <Hint>This line undoes a posted one, so only its description and override can change.</Hint>
      )}
      <LineFields
        fields={fields}
        onChange={setFields}
        always={['tc', 'amount', 'year']}
        lookedUp={checked?.fields}
        findings={batch.findings.filter((found) => line && found.line === line.sequence)}
      />
    </TaskForm>
  );
}

interface LineFactsProps extends TaskProps {
  readonly line: ShownLine;
  readonly onReverse?: () => void;
}

export function LineFacts({ batch, line, onClose, onReverse }: LineFactsProps) {
  const { book, books } = useBooks();
  const { go } = useNavigation();
  const { fields, reversed_by: reversal } = line;
  return (
    <Section title={`Line ${line.sequence}`}>
      <Facts
        facts={[
          ['Transaction', line.transaction],
          ...filledFields(fields).map(
            (field) => [FIELD_FACTS[field].title, valueWithTitle(book, books.tables, fields, field)] as const,
          ),
        ]}
      />
      <FindingList findings={batch.findings.filter((found) => found.line === line.sequence)} />
      <Buttons>
        <Button appearance="primary" onClick={onClose}>
          Close
        </Button>
        {reversal && <Button onClick={() => go('batch', { id: reversal })}>See its reversal</Button>}
        {!reversal && onReverse && <Button onClick={onReverse}>Reverse this line</Button>}
        <Button onClick={() => go('tc', { code: fields.tc ?? '' })}>Explain the TC</Button>
      </Buttons>
    </Section>
  );
}
