import { Field, Input } from '@fluentui/react-components';

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly hint?: string;
  readonly problem?: string;
  readonly placeholder?: string;
  readonly maxLength?: number;
  readonly type?: 'search' | 'date';
}

export function TextField({ label, hint, problem, onChange, ...input }: TextFieldProps) {
  return (
    <Field
      size="small"
      label={label}
      hint={hint}
      validationMessage={problem}
      style={{ alignContent: 'start' }}
    >
      <Input size="small" style={{ minWidth: 0 }} {...input} onChange={(_, { value }) => onChange(value)} />
    </Field>
  );
}
