import { Button, Checkbox, Field as Labelled, Input, Select } from '@fluentui/react-components';
import { Dismiss16Regular } from '@fluentui/react-icons';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { measureOf } from '../../src/client/formulas/arguments';
import {
  definitionOf,
  FORMULA_DEFINITIONS,
  NAMESPACE,
  type FormulaParameter,
} from '../../src/client/formulas/definitions';
import type { FormulaName } from '../../src/client/formulas/formula';
import { CODING_FIELDS } from '../../src/posting/line';
import { NUMBER_FORMATS } from '../../src/reports/presentation';
import { tableNamed, TABLES } from '../../src/tables/catalog';
import { FIELD_FACTS, isField, type Field } from '../../src/tags/fields';
import { capitalized } from '../../src/words';
import { Failure } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { Buttons, Hint, Section } from '../parts/layout';
import { useSettled } from '../parts/settled';
import { usePane } from '../shell/pane-context';
import { cellAddress } from '../workbook/address';
import { AnswerShown } from './answer-shown';
import { formulaOf, takesPending, type Draft } from './draft';
import { FormulaCode } from './formula-code';
import { soleCall } from './formula-text';
import { answerCall } from './resolve-arguments';
import { useFollowing, type SelectedCell } from './selected-cell';

const FILTER_FIELDS: readonly Field[] = [...CODING_FIELDS, 'vendor', 'tc', 'doc', 'ref_doc', 'invoice'];

const LABELS: Readonly<Record<string, string>> = {
  what: 'Figure',
  id: 'Report',
  headers: 'Heading cells',
  row: 'The line’s cells',
};
const PLACEHOLDERS: Readonly<Record<string, string>> = {
  period: 'CM',
  id: 'G01',
  headers: '$A$1:$H$1',
  row: 'A2:H2',
};

const fullWidth = { style: { width: '100%' } };

interface ParameterProps {
  readonly parameter: FormulaParameter;
  readonly values: Draft['values'];
  readonly onChange: (value: string) => void;
}

function ParameterInput({ parameter: { name, help, optional }, values, onChange }: ParameterProps) {
  const value = values[name] ?? '';
  const table = tableNamed(values.table ?? '');
  const label = LABELS[name] ?? capitalized(name);
  const field = isField(name)
    ? name
    : name === 'code'
      ? table?.columns.find((column) => column.name === 'code')?.field
      : undefined;
  if (field)
    return (
      <FieldInput
        field={field}
        label={isField(name) ? undefined : label}
        value={value}
        required={!optional}
        onChange={onChange}
      />
    );
  const choices = name === 'table' ? TABLES : name === 'column' ? table?.columns : undefined;
  const listed = choices && (value === '' || choices.some((choice) => choice.name === value));
  return (
    <Labelled size="small" label={label} required={!optional} hint={listed ? undefined : help}>
      {listed ? (
        <Select select={fullWidth} value={value} onChange={(_, data) => onChange(data.value)}>
          <option value="" />
          {choices.map((choice) => (
            <option key={choice.name} value={choice.name}>
              {choice.title}
            </option>
          ))}
        </Select>
      ) : (
        <Input value={value} placeholder={PLACEHOLDERS[name]} onChange={(_, data) => onChange(data.value)} />
      )}
    </Labelled>
  );
}

function Filters({
  draft,
  onChange,
}: {
  readonly draft: Draft;
  readonly onChange: (filters: Draft['filters']) => void;
}) {
  const { name, filters } = draft;
  const taken = [
    ...filters.map(({ field }) => field),
    ...definitionOf(name).parameters.map((parameter) => parameter.name),
  ];
  return (
    <>
      {filters.map(({ field, value }) => (
        <div
          key={field}
          style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) auto', gap: 4, alignItems: 'start' }}
        >
          <FieldInput
            field={field}
            value={value}
            onChange={(typed) =>
              onChange(filters.map((filter) => (filter.field === field ? { field, value: typed } : filter)))
            }
          />
          <Button
            size="small"
            appearance="subtle"
            style={{ marginTop: 20 }}
            icon={<Dismiss16Regular />}
            aria-label={`Remove the filter on ${FIELD_FACTS[field].title}`}
            onClick={() => onChange(filters.filter((filter) => filter.field !== field))}
          />
        </div>
      ))}
      <Select
        size="small"
        select={fullWidth}
        aria-label="Add a filter"
        value=""
        onChange={(_, { value }) => isField(value) && onChange([...filters, { field: value, value: '' }])}
      >
        <option value="">Add a filter…</option>
        {FILTER_FIELDS.filter((field) => !taken.includes(field)).map((field) => (
          <option key={field} value={field}>
            {FIELD_FACTS[field].title}
          </option>
        ))}
      </Select>
    </>
  );
}

interface BuilderProps {
  readonly cell: SelectedCell;
  readonly initial: Draft;
  readonly onDone: () => void;
  readonly cancellable: boolean;
}

export function Builder({ cell, initial, onDone, cancellable }: BuilderProps) {
  const pane = usePane();
  const [draft, setDraft] = useState(initial);
  const change = (changes: Partial<Draft>) => setDraft((before) => ({ ...before, ...changes }));
  const { name, values } = draft;
  const { help, parameters, pairs, spills } = definitionOf(name);
  const formula = formulaOf(draft);
  const settled = useSettled(formula ?? '');
  const trial = useFollowing(['trial', cell.sheet, settled], async () => {
    const call = soleCall(settled);
    return call ? { formula: settled, ...(await answerCall(pane, cell.sheet, call)) } : null;
  });
  const write = useMutation({
    async mutationFn(text: string) {
      const { sheet, row, column } = cell;
      // A formula in a cell formatted as text would stay text.
      const numberFormat = measureOf(name) && !spills ? NUMBER_FORMATS.amount : 'General';
      await pane.workbook.layOut(sheet, {
        formats: [{ area: { row, column, rows: 1, columns: 1 }, numberFormat }],
      });
      await pane.workbook.write(sheet, [{ row, column, cells: [[{ formula: text }]] }]);
    },
    onSuccess: onDone,
  });
  return (
    <Section title="Build a formula">
      <Labelled size="small" label="Formula" hint={`${help}.`}>
        <Select
          select={fullWidth}
          value={name}
          onChange={(_, { value }) => change({ name: value as FormulaName })}
        >
          {FORMULA_DEFINITIONS.map((definition) => (
            <option key={definition.name} value={definition.name}>
              {NAMESPACE}.{definition.name}
            </option>
          ))}
        </Select>
      </Labelled>
      {parameters.map((parameter) => (
        <ParameterInput
          key={parameter.name}
          parameter={parameter}
          values={values}
          onChange={(value) => change({ values: { ...values, [parameter.name]: value } })}
        />
      ))}
      {pairs && <Filters draft={draft} onChange={(filters) => change({ filters })} />}
      {takesPending(name) && (
        <Checkbox
          label="Count released batches too"
          checked={draft.pending}
          onChange={(_, { checked }) => change({ pending: checked === true })}
        />
      )}
      {formula ? (
        <FormulaCode>{formula}</FormulaCode>
      ) : (
        <Hint>Type =A2 in a field to take its value from a cell.</Hint>
      )}
      {trial.data && trial.data.formula === formula && <AnswerShown name={name} answer={trial.data.answer} />}
      <Buttons>
        <Button
          appearance="primary"
          disabled={!formula || write.isPending}
          onClick={() => formula && write.mutate(formula)}
        >
          {cell.value === '' && cell.formula === '' ? 'Write into' : 'Replace'} {cellAddress(cell)}
        </Button>
        {cancellable && <Button onClick={onDone}>Cancel</Button>}
      </Buttons>
      <Failure error={write.error} />
    </Section>
  );
}
