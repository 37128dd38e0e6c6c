import { Button, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { ROLES } from '../../src/api/roles';
import { userApi, type Member } from '../../src/api/users';
import { Loaded } from '../parts/failure';
import { Buttons, Column } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useNavigation } from '../shell/screen';
import { StatusBadge } from './status-badge';

const rolesText = ({ roles }: Member) =>
  roles.length === ROLES.length ? 'all roles' : roles.join(', ') || 'no roles';

export default function UserList() {
  const { go } = useNavigation();
  const [sought, setSought] = useState('');
  const matches = ({ name, fullName, roles, status }: Member) =>
    [name, fullName, status, ...roles].join(' ').toLowerCase().includes(sought.trim().toLowerCase());
  return (
    <Column>
      <Buttons>
        <Button appearance="primary" onClick={() => go('add-user')}>
          Add a user
        </Button>
        <Button onClick={() => go('security-policy')}>Sign-in policy</Button>
      </Buttons>
      <Input
        type="search"
        aria-label="Find a user"
        placeholder="Find by name, role or status"
        value={sought}
        onChange={(_, { value }) => setSought(value)}
      />
      <Loaded query={useRead(userApi.list)}>
        {(members) => (
          <Rows empty="No user matches.">
            {members.filter(matches).map((member) => (
              <LinkRow
                key={member.name}
                title={member.fullName}
                detail={`${member.name} · ${rolesText(member)}`}
                aside={<StatusBadge status={member.status} />}
                onClick={() => go('user', { name: member.name })}
              />
            ))}
          </Rows>
        )}
      </Loaded>
    </Column>
  );
}
