import { Button } from '@fluentui/react-components';
import { Notice } from '../parts/failure';
import { useClientState, usePane } from '../shell/pane-context';
import { Welcome } from './welcome';

/** For a signed-in user who holds no role anywhere. */
export function NoOrganization() {
  const { client } = usePane();
  const { user } = useClientState();
  return (
    <Welcome>
      <Notice intent="warning">
        You are signed in as {user?.fullName}, but have no role in any organization. Ask your security officer
        for one, then sign in again.
      </Notice>
      <Button appearance="primary" onClick={() => void client.signOut()}>
        Sign out
      </Button>
    </Welcome>
  );
}
