import { Badge } from '@fluentui/react-components';
import type { Member } from '../../src/api/users';

const LOOKS = {
  active: { words: 'Active', color: 'success' },
  'first-password': { words: 'First password', color: 'brand' },
  expired: { words: 'Expired', color: 'warning' },
  locked: { words: 'Locked out', color: 'danger' },
  revoked: { words: 'Revoked', color: 'important' },
} as const;

export function StatusBadge({ status }: Pick<Member, 'status'>) {
  const { words, color } = LOOKS[status];
  return (
    <Badge appearance={status === 'active' || status === 'first-password' ? 'tint' : 'filled'} color={color}>
      {words}
    </Badge>
  );
}
