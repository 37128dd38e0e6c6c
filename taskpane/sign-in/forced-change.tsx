import { Button } from '@fluentui/react-components';
import { signInApi, type SignedIn } from '../../src/api/sign-in';
import { Api } from '../../src/client/api';
import { Hint, Section } from '../parts/layout';
import { usePane } from '../shell/pane-context';
import { PasswordForm } from './password-form';

interface ForcedChangeProps {
  readonly signedIn: SignedIn;
  readonly password: string;
  readonly onCancel: () => void;
}

/** The token can do nothing else yet, so the client is given it only once the password has changed. */
export function ForcedChange({
  signedIn: { token, user, mustChangePassword },
  password,
  onCancel,
}: ForcedChangeProps) {
  const { client } = usePane();
  const api = new Api(client.api.origin, {
    credentials: () => ({ token, org: '' }),
    reached: () => undefined,
    signedOut: onCancel,
  });
  return (
    <Section title="Choose a new password">
      <Hint>
        {mustChangePassword === 'first'
          ? `Welcome, ${user.fullName}. Replace the password that you were given with one that only you know.`
          : 'Your password has expired.'}
      </Hint>
      <PasswordForm
        known={password}
        change={async (body) => {
          await api.call(signInApi.changePassword, { body });
          await client.signInAs({ token, user });
        }}
      />
      <Button onClick={onCancel}>Cancel</Button>
    </Section>
  );
}
