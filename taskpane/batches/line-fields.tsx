import { Field as Labelled, Select } from '@fluentui/react-components';
import { useState } from 'react';
import type { Finding } from '../../src/edits/finding';
import { isRequired, profileOf } from '../../src/posting/profile';
import { writtenCode } from '../../src/tags/codes';
import { FIELD_FACTS, FIELDS, isField, type Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { FieldInput } from '../parts/field-input';
import { SideBySide } from '../parts/layout';
import { useBooks } from '../shell/pane-context';
import { TextField } from '../parts/text-field';

/** Tables fill these in, so a form asks for them only on request. */
const LOOKED_UP = /^(vendor_|payment_distribution|disbursement_method|reportable|org$)/;

interface LineFieldsProps {
  readonly fields: KeyedFields;
  readonly onChange: (fields: KeyedFields) => void;
  /** Shown besides those that the TC needs, that have a value, or that a finding names. */
  readonly always: readonly Field[];
  /** Keyed elsewhere on the form. */
  readonly never?: readonly Field[];
  readonly findings?: readonly Finding[];
  /** What was looked up for the blank fields. */
  readonly lookedUp?: KeyedFields;
}

export function LineFields({
  fields,
  onChange,
  always,
  never = [],
  findings = [],
  lookedUp,
}: LineFieldsProps) {
  const { book, books } = useBooks();
  const [asked, setAsked] = useState<readonly Field[]>([]);
  const profile = profileOf(book, books.tables, writtenCode(book, 'tc', fields.tc ?? ''));
  const problemOf = (field: Field) => findings.find((found) => found.field === field)?.message;
  const needed = (field: Field) =>
    profile !== undefined &&
    isRequired(profile, field) &&
    (profile.indicators.get(field) === 'I' || !LOOKED_UP.test(field));
  const offered = FIELDS.filter((field) => !never.includes(field));
  const shown = offered.filter(
    (field) =>
      always.includes(field) || asked.includes(field) || field in fields || needed(field) || problemOf(field),
  );
  return (
    <>
      <SideBySide>
        {shown.map((field) => {
          const common = {
            value: fields[field] ?? '',
            problem: problemOf(field),
            onChange: (value: string) => onChange({ ...fields, [field]: value }),
          };
          // The pane holds only this organization's tables, and their titles would mislead.
          const foreign = fields.org && FIELD_FACTS[field].table && field !== 'tc';
          return (
            <div
              key={field}
              style={{
                minWidth: 0,
                gridColumn: common.problem || field === 'description' ? '1 / -1' : undefined,
              }}
            >
              {foreign ? (
                <TextField label={FIELD_FACTS[field].title} {...common} />
              ) : (
                <FieldInput field={field} year={fields.year} placeholder={lookedUp?.[field]} {...common} />
              )}
            </div>
          );
        })}
      </SideBySide>
      <Labelled size="small" label="Add a field">
        <Select
          size="small"
          value=""
          onChange={(_, { value }) => isField(value) && setAsked([...asked, value])}
        >
          <option value="" />
          {offered
            .filter((field) => !shown.includes(field) && profile?.indicators.get(field) !== 'N')
            .map((field) => (
              <option key={field} value={field}>
                {FIELD_FACTS[field].title}
              </option>
            ))}
        </Select>
      </Labelled>
    </>
  );
}
