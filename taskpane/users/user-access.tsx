import { Button, Field, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { userApi, type Member } from '../../src/api/users';
import { Failure, Notice } from '../parts/failure';
import { Section } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useClientState } from '../shell/pane-context';
import { Form } from '../sign-in/form';
import { ConfirmButton } from '../parts/confirm-button';
import { FirstPassword } from './first-password';

function ProviderLink({ member }: { readonly member: Member }) {
  const [providerId, setProviderId] = useState(member.providerId);
  const linking = useWrite(userApi.link);
  const changed = providerId.trim() !== member.providerId;
  return (
    <Form onSubmit={() => linking.mutate({ params: { name: member.name }, body: { providerId } })}>
      <Field
        label="Provider ID"
        hint="Someone who is not linked is shown this ID on trying to sign in. Blank unlinks."
      >
        <Input spellCheck={false} value={providerId} onChange={(_, { value }) => setProviderId(value)} />
      </Field>
      <Failure error={linking.error} />
      {changed ? (
        <Button type="submit">Save link</Button>
      ) : (
        linking.isSuccess && <Notice intent="success">The link is saved.</Notice>
      )}
    </Form>
  );
}

/** The ways in which another user signs in, and the end of them. */
export function UserAccess({ member }: { readonly member: Member }) {
  const { site } = useClientState();
  const resetting = useWrite(userApi.reset);
  const revoking = useWrite(userApi.revoke);
  const params = { name: member.name };
  const password = resetting.data?.password;
  return (
    <Section title="Access">
      {(site?.provider !== undefined || member.providerId !== '') && <ProviderLink member={member} />}
      {password ? (
        <FirstPassword password={password} />
      ) : (
        <ConfirmButton
          label="Reset password"
          warning={`${member.fullName} will be signed out, and will need the first password that you are shown next.`}
          onConfirm={() => resetting.mutate({ params })}
        />
      )}
      {resetting.isSuccess && !password && (
        <Notice intent="warning">The first password was lost on its way here. Reset it again.</Notice>
      )}
      <Failure error={resetting.error} />
      <ConfirmButton
        label="Revoke access"
        warning={`${member.fullName} will be signed out at once, and lose every role in this organization.`}
        onConfirm={() => revoking.mutate({ params })}
      />
      <Failure error={revoking.error} />
    </Section>
  );
}
