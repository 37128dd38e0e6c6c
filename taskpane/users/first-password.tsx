import { Field, Input, tokens } from '@fluentui/react-components';

export function FirstPassword({ password }: { readonly password: string }) {
  return (
    <Field
      label="First password"
      hint="Shown only now. Hand it over in person or by telephone. It must be changed at the first sign-in."
    >
      <Input
        readOnly
        size="large"
        value={password}
        input={{ style: { fontFamily: tokens.fontFamilyMonospace } }}
        onFocus={(event) => event.target.select()}
      />
    </Field>
  );
}
