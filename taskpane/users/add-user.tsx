import { Button, Field, Input } from '@fluentui/react-components';
import { useState } from 'react';
import type { Role } from '../../src/api/roles';
import { userApi } from '../../src/api/users';
import { Refused } from '../../src/client/api';
import { Failure, Notice } from '../parts/failure';
import { Column, Hint } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useClientState } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { Form } from '../sign-in/form';
import { FirstPassword } from './first-password';
import { RoleChoices } from './role-choices';

export default function AddUser() {
  const { back } = useNavigation();
  const { site } = useClientState();
  const [name, setName] = useState('');
  const [fullName, setFullName] = useState('');
  const [providerId, setProviderId] = useState('');
  const [roles, setRoles] = useState<Role[]>(['view']);
  const adding = useWrite(userApi.add);
  const add = (samePerson: boolean) =>
    adding.mutate({ body: { name, fullName, roles, providerId, samePerson } });

  if (adding.data) {
    const { password } = adding.data;
    const needsNone = providerId.trim() !== '' || adding.variables.body?.samePerson;
    return (
      <Column>
        <Notice intent="success">
          {fullName} is added, with the user name {name.trim().toLowerCase()}.
        </Notice>
        {password ? (
          <FirstPassword password={password} />
        ) : (
          <Hint>
            {needsNone
              ? 'No new password is needed.'
              : 'The first password was lost on its way here. Open the user and reset it.'}
          </Hint>
        )}
        <Button appearance="primary" onClick={back}>
          Done
        </Button>
      </Column>
    );
  }
  const worksElsewhere =
    adding.error instanceof Refused &&
    adding.error.findings[0]?.code === 'S11' &&
    adding.variables?.body?.name === name;
  return (
    <Form onSubmit={() => add(false)}>
      <Field label="Full name">
        <Input required maxLength={100} value={fullName} onChange={(_, { value }) => setFullName(value)} />
      </Field>
      <Field label="User name" hint="For signing in, and in the logs. It cannot be changed.">
        <Input
          required
          autoComplete="off"
          spellCheck={false}
          value={name}
          onChange={(_, { value }) => setName(value)}
        />
      </Field>
      {site?.provider && (
        <Field
          label="Provider ID"
          hint={`To sign in with ${site.provider}. Leave it blank to give a password.`}
        >
          <Input spellCheck={false} value={providerId} onChange={(_, { value }) => setProviderId(value)} />
        </Field>
      )}
      <RoleChoices roles={roles} onChange={setRoles} />
      <Failure error={adding.error} />
      {worksElsewhere && <Button onClick={() => add(true)}>This is the same person</Button>}
      <Button type="submit" appearance="primary" disabled={adding.isPending}>
        Add user
      </Button>
    </Form>
  );
}
