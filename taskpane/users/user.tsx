import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import type { Role } from '../../src/api/roles';
import { userApi, type Member } from '../../src/api/users';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Facts, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { momentText } from '../parts/moments';
import { RoleChoices } from './role-choices';
import { StatusBadge } from './status-badge';
import { UserAccess } from './user-access';

function UserRoles({ member }: { readonly member: Member }) {
  const [edited, setEdited] = useState<Role[]>();
  const saving = useWrite(userApi.setRoles);
  const roles = edited ?? member.roles;
  const changed = roles.join() !== member.roles.join();
  const save = () =>
    saving.mutate(
      { params: { name: member.name }, body: { roles } },
      { onSuccess: () => setEdited(undefined) },
    );
  return (
    <>
      <RoleChoices roles={roles} onChange={setEdited} />
      <Failure error={saving.error} />
      {saving.isSuccess && !changed && member.status !== 'revoked' && (
        <Notice intent="success">The roles are saved, and hold at once.</Notice>
      )}
      <Button
        appearance={changed ? 'primary' : 'secondary'}
        disabled={!changed || saving.isPending}
        onClick={save}
      >
        {member.status === 'revoked' ? 'Restore with these roles' : 'Save roles'}
      </Button>
    </>
  );
}

function UserDetail({ member }: { readonly member: Member }) {
  const { go } = useNavigation();
  const { user } = useBooks();
  const unlocking = useWrite(userApi.unlock);
  const { name, fullName, status, signedInAt, elsewhere } = member;
  return (
    <Column>
      <Section title={fullName}>
        <Facts
          facts={[
            ['User name', name],
            ['Status', <StatusBadge status={status} />],
            ['Last sign-in', signedInAt ? momentText(signedInAt) : 'Never'],
            ['Also works in', elsewhere.join(', ')],
          ]}
        />
      </Section>
      <Buttons>
        {status === 'locked' && (
          <Button appearance="primary" onClick={() => unlocking.mutate({ params: { name } })}>
            Unlock
          </Button>
        )}
        <Button onClick={() => go('security-log', { user: name })}>Show in the log</Button>
      </Buttons>
      <Failure error={unlocking.error} />
      <UserRoles member={member} />
      {name === user.name ? (
        <Hint>Only another security officer can add to your roles, reset your password or revoke you.</Hint>
      ) : (
        status !== 'revoked' && <UserAccess member={member} />
      )}
    </Column>
  );
}

export default function UserScreen({ params }: ScreenProps) {
  return (
    <Loaded query={useRead(userApi.list)}>
      {(members) => {
        const member = members.find(({ name }) => name === params.name);
        return member ? (
          <UserDetail member={member} />
        ) : (
          <Notice intent="error">This organization has no user {params.name}.</Notice>
        );
      }}
    </Loaded>
  );
}
