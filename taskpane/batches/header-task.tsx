import { Field, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { correctionApi } from '../../src/api/corrections';
import type { HeaderField } from '../../src/tags/keyed-line';
import { SideBySide } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { TaskForm } from '../parts/task-form';
import type { TaskProps } from './task-props';
import { TextField } from '../parts/text-field';

export const EDIT_MODES: Readonly<Record<string, string>> = {
  '2': '2, posts on release',
  '1': '1, posts in the cycle',
  '0': '0, edited and posted in the cycle',
};

export function HeaderTask({ batch, onClose }: TaskProps) {
  const amend = useWrite(correctionApi.amend);
  const [header, setHeader] = useState(batch.header);
  const input = (field: HeaderField, label: string, placeholder?: string) => (
    <TextField
      label={label}
      placeholder={placeholder}
      maxLength={200}
      value={header[field] ?? ''}
      onChange={(value) => setHeader({ ...header, [field]: value })}
    />
  );
  return (
    <TaskForm
      title="Header"
      action="Save the header"
      write={amend}
      onSubmit={() =>
        amend.mutate(
          { params: { id: batch.batch }, body: { version: batch.version, header } },
          { onSuccess: onClose },
        )
      }
      onClose={onClose}
    >
      {input('description', 'Description')}
      <SideBySide>
        {input('count', 'Count')}
        {input('amount', 'Amount')}
        {input('net_amount', 'Net amount')}
        {input('fm', 'Fiscal month', 'Month of posting')}
        {input('date', 'Date')}
        {input('type', 'Type')}
        {input('claim_schedule', 'Claim schedule')}
      </SideBySide>
      <Field size="small" label="Edit mode">
        <Select
          size="small"
          value={header.edit_mode}
          onChange={(_, { value }) => setHeader({ ...header, edit_mode: value })}
        >
          {Object.entries(EDIT_MODES).map(([mode, title]) => (
            <option key={mode} value={mode}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
    </TaskForm>
  );
}
