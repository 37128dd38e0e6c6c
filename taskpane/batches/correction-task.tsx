import { Combobox, Field, Option } from '@fluentui/react-components';
import { useState } from 'react';
import { correctionApi } from '../../src/api/corrections';
import { readLineNumbers } from '../../src/explaining/line-numbers';
import { FIELD_FACTS, FIELDS } from '../../src/tags/fields';
import { counted } from '../../src/words';
import { FieldInput } from '../parts/field-input';
import { Hint, SideBySide } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { TaskForm } from '../parts/task-form';
import type { TaskProps } from './task-props';
import { TextField } from '../parts/text-field';

export function CorrectionTask({ batch, onClose }: TaskProps) {
  const { book } = useBooks();
  const correct = useWrite(correctionApi.correct);
  const [name, setName] = useState('');
  const [value, setValue] = useState('');
  const [where, setWhere] = useState('');
  const [typedLines, setTypedLines] = useState('');

  const wanted = name.trim().toLowerCase();
  const numberOf = (field: (typeof FIELDS)[number]) => book.fields[field].numbers?.[0] ?? '';
  const offered = FIELDS.filter((field) =>
    `${FIELD_FACTS[field].title} ${numberOf(field)}`.toLowerCase().includes(wanted),
  );
  const coded = FIELDS.find(
    (field) => FIELD_FACTS[field].table && FIELD_FACTS[field].title.toLowerCase() === wanted,
  );
  const deletes = wanted === 'delete' || wanted === 'del';
  const lines = readLineNumbers(typedLines);
  const unreadable = typedLines.trim() !== '' && !lines;
  const body = {
    version: batch.version,
    field: name,
    lines,
    ...(!deletes && { value, where: where.trim() || undefined }),
  };
  return (
    <TaskForm
      title="Correct a field"
      action={deletes ? `Delete ${counted(lines?.length ?? batch.unposted_count, 'line')}` : 'Correct'}
      write={correct}
      ready={wanted !== '' && !unreadable}
      onSubmit={() => correct.mutate({ params: { id: batch.batch }, body }, { onSuccess: onClose })}
      onClose={onClose}
    >
      <Field size="small" label="Field" hint="Its name or number, or DELETE.">
        <Combobox
          freeform
          size="small"
          style={{ minWidth: 0 }}
          value={name}
          selectedOptions={[]}
          onChange={(event) => setName(event.target.value)}
          // Fluent leaves it pointing at an option that is gone.
          onBlur={(event) => event.target.removeAttribute('aria-activedescendant')}
          onOptionSelect={(_, { optionText }) => optionText && setName(optionText)}
        >
          {offered.map((field) => (
            <Option key={field} text={FIELD_FACTS[field].title} checkIcon={null}>
              {FIELD_FACTS[field].title} {numberOf(field) && `(${numberOf(field)})`}
            </Option>
          ))}
        </Combobox>
      </Field>
      {!deletes && (
        <>
          <SideBySide>
            <TextField label="Only where it is" placeholder="Any value" value={where} onChange={setWhere} />
            {coded ? (
              <FieldInput
                field={coded}
                label="New value"
                year={batch.lines[0]?.fields.year}
                value={value}
                onChange={setValue}
              />
            ) : (
              <TextField label="New value" value={value} onChange={setValue} />
            )}
          </SideBySide>
          <Hint>In either box, $ means blank.</Hint>
        </>
      )}
      <TextField
        label="On lines"
        placeholder="Every unposted line"
        hint="Such as 3, or 1, 4-6."
        problem={unreadable ? `"${typedLines}" is not a list of line numbers.` : undefined}
        value={typedLines}
        onChange={setTypedLines}
      />
    </TaskForm>
  );
}
