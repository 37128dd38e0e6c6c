import { useState } from 'react';
import { signInApi } from '../../src/api/sign-in';
import { Loaded, Notice } from '../parts/failure';
import { useRead } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { PasswordForm } from '../sign-in/password-form';

export default function ChangePassword() {
  const { client } = usePane();
  const [changed, setChanged] = useState(false);
  const status = useRead(signInApi.passwordStatus);
  if (changed)
    return (
      <Notice intent="success">Your password is changed, and you are signed out everywhere else.</Notice>
    );
  return (
    <Loaded query={status}>
      {({ hasPassword }) =>
        hasPassword ? (
          <PasswordForm
            change={(body) =>
              client.api.call(signInApi.changePassword, { body }).then(() => setChanged(true))
            }
          />
        ) : (
          <Notice>You sign in without a Fundsheet password, so there is none to change.</Notice>
        )
      }
    </Loaded>
  );
}
