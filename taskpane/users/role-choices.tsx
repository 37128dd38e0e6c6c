import { Checkbox } from '@fluentui/react-components';
import { ROLE_TITLES, ROLES, type Role } from '../../src/api/roles';
import { Hint, Section } from '../parts/layout';

interface RoleChoicesProps {
  readonly roles: readonly Role[];
  readonly onChange: (roles: Role[]) => void;
}

export function RoleChoices({ roles, onChange }: RoleChoicesProps) {
  return (
    <Section title="Roles">
      <Hint>Any role also lets its holder view.</Hint>
      <div style={{ display: 'flex', flexDirection: 'column', marginLeft: -8 }}>
        {ROLES.map((role) => (
          <Checkbox
            key={role}
            label={ROLE_TITLES[role]}
            checked={roles.includes(role)}
            onChange={(_, { checked }) =>
              onChange(ROLES.filter((each) => (each === role ? checked : roles.includes(each))))
            }
          />
        ))}
      </div>
    </Section>
  );
}
