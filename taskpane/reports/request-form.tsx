// A report's period, levels of detail and selections, built from its declaration.
import { Field as Labelled, Input, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { CLOSING, type ListedReport, type ReportOption, type ReportRequest } from '../../src/api/reports';
import { FIELD_FACTS, isField } from '../../src/tags/fields';
import { FieldInput } from '../parts/field-input';
import { Hint, Section, SideBySide } from '../parts/layout';
import { PeriodInput } from './period-input';

const SELECTIONS_SHOWN = 2;

/** By name, with `period` and `position` among them. */
export type FormValues = Readonly<Record<string, string>>;

export function valuesOf({ period, position, arguments: named }: Partial<ReportRequest>): FormValues {
  return {
    ...named,
    ...(period && { period }),
    ...(position !== undefined && { position: String(position) }),
  };
}

export function requestOf(id: string, values: FormValues): ReportRequest {
  const { period, ...named } = Object.fromEntries(
    Object.entries(values).filter(([, value]) => value.trim() !== ''),
  );
  const { position, ...others } = named;
  // What is no number goes as it was typed, and the server says what is wrong with it.
  return position && /^\d{1,9}$/.test(position)
    ? { id, period, arguments: others, position: Number(position) }
    : { id, period, arguments: named };
}

interface RequestFormProps {
  readonly report: ListedReport;
  readonly values: FormValues;
  readonly onChange: (values: FormValues) => void;
}

export function RequestForm({ report, values, onChange }: RequestFormProps) {
  const [added, setAdded] = useState(Object.keys(values));
  const set = (name: string) => (value: string) => onChange({ ...values, [name]: value });
  const fields = report.selections.filter(isField);
  const shown = fields.filter((field, place) => place < SELECTIONS_SHOWN || added.includes(field));
  const others = fields.filter((field) => !shown.includes(field));
  const option = ({ name, title, choices, hint, default: usual }: ReportOption) => (
    <Labelled key={name} size="small" label={title} hint={hint}>
      {choices ? (
        <Select
          size="small"
          select={{ style: { width: '100%' } }}
          value={values[name] ?? usual}
          onChange={(_, { value }) => set(name)(value)}
        >
          {choices.map(({ value, title: words }) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </Select>
      ) : (
        <Input size="small" value={values[name] ?? ''} onChange={(_, { value }) => set(name)(value)} />
      )}
    </Labelled>
  );
  // A close matters only to a period that reaches a year's end.
  const reachesYearEnd = /PY|:|^\s*\d{4}(\/1[34])?\s*$/i.test(values.period ?? report.period ?? '');
  const options = report.options.filter(({ name }) => name !== CLOSING || reachesYearEnd || values[CLOSING]);
  const position = { name: 'position', title: 'Journal position', hint: 'Blank is the latest', default: '' };
  return (
    <>
      {report.period && <PeriodInput value={values.period ?? report.period} onChange={set('period')} />}
      <SideBySide>{[...options, ...(report.period ? [position] : [])].map(option)}</SideBySide>
      {fields.length > 0 && (
        <Section title="Selections">
          <SideBySide>
            {shown.map((field) => (
              <FieldInput
                key={field}
                field={field}
                value={values[field] ?? ''}
                placeholder="All"
                onChange={set(field)}
              />
            ))}
          </SideBySide>
          <Hint>A code, a list (1110,1130), a range (1311:1319) or a pattern (13??).</Hint>
          {others.length > 0 && (
            <Select
              size="small"
              aria-label="Add a selection"
              value=""
              onChange={(_, { value }) => setAdded([...added, value])}
            >
              <option value="">Add a selection…</option>
              {others.map((field) => (
                <option key={field} value={field}>
                  {FIELD_FACTS[field].title}
                </option>
              ))}
            </Select>
          )}
        </Section>
      )}
    </>
  );
}
