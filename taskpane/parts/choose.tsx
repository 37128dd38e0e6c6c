import { Field, Select } from '@fluentui/react-components';

interface ChooseProps {
  readonly label: string;
  readonly value: string;
  readonly choices: readonly (readonly [value: string, words: string])[];
  readonly onChange: (value: string) => void;
  readonly required?: boolean;
  readonly hint?: string;
  readonly problem?: string;
  readonly disabled?: boolean;
}

export function Choose({ label, value, choices, onChange, required, problem, hint, disabled }: ChooseProps) {
  return (
    <Field
      size="small"
      label={label}
      required={required}
      validationMessage={problem}
      hint={problem ? undefined : hint}
    >
      <Select
        size="small"
        style={{ minWidth: 0 }}
        select={{ style: { width: '100%' } }}
        value={value}
        disabled={disabled}
        onChange={(_, data) => onChange(data.value)}
      >
        {choices.map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}
