import { Button } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { signInApi } from '../../src/api/sign-in';
import { Failure } from '../parts/failure';
import { Column } from '../parts/layout';
import { useClientState, usePane } from '../shell/pane-context';

export function SignIn() {
  const { client } = usePane();
  const { site } = useClientState();
  const demo = useMutation({
    mutationFn: async (name: string) =>
      client.signInAs(await client.api.call(signInApi.signInToDemo, { body: { name } })),
  });
  return (
    <Column>
      {site?.demoUsers.map(({ name, fullName }) => (
        <Button key={name} onClick={() => demo.mutate(name)}>
          {fullName}
        </Button>
      ))}
      <Failure error={demo.error} />
    </Column>
  );
}
