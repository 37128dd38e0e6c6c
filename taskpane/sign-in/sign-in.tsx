import { Button, Field, Input } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { signInApi, type SignedIn, type SiteInfo } from '../../src/api/sign-in';
import { Failure, Notice } from '../parts/failure';
import { Section } from '../parts/layout';
import { useClientState, usePane } from '../shell/pane-context';
import { DemoUsers } from './demo-users';
import { ForcedChange } from './forced-change';
import { Form } from './form';
import { Welcome } from './welcome';
import { WithProvider } from './with-provider';

function ServerDown() {
  const { client } = usePane();
  const retry = useMutation({ mutationFn: () => client.catchUp() });
  return (
    <>
      <Notice intent="error">
        The Fundsheet server at {client.api.origin} {retry.isSuccess ? 'still does' : 'does'} not answer.
        Check your network, or ask whoever runs the server.
      </Notice>
      <Button appearance="primary" disabled={retry.isPending} onClick={() => retry.mutate()}>
        Try again
      </Button>
    </>
  );
}

function WaysIn({ site: { demoUsers, provider } }: { readonly site: SiteInfo }) {
  const { client } = usePane();
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const entering = useMutation({
    async mutationFn(ask: () => Promise<SignedIn>) {
      const signedIn = await ask();
      if (!signedIn.mustChangePassword) await client.signInAs(signedIn);
      return signedIn;
    },
    onError: () => setPassword(''),
  });
  if (entering.data?.mustChangePassword) {
    const cancel = () => {
      setPassword('');
      entering.reset();
    };
    return <ForcedChange signedIn={entering.data} password={password} onCancel={cancel} />;
  }
  return (
    <>
      {demoUsers.length > 0 && (
        <DemoUsers
          users={demoUsers}
          onChoose={(chosen) =>
            entering.mutate(() => client.api.call(signInApi.signInToDemo, { body: { name: chosen } }))
          }
        />
      )}
      {provider && <WithProvider label={provider} />}
      <Section title={provider ? 'Or with a password' : 'Your account'}>
        <Form
          onSubmit={() =>
            entering.mutate(() => client.api.call(signInApi.signIn, { body: { name, password } }))
          }
        >
          <Field label="User name">
            <Input
              required
              autoComplete="username"
              autoCapitalize="none"
              spellCheck={false}
              value={name}
              onChange={(_, { value }) => setName(value)}
            />
          </Field>
          <Field label="Password">
            <Input
              type="password"
              required
              autoComplete="current-password"
              value={password}
              onChange={(_, { value }) => setPassword(value)}
            />
          </Field>
          <Failure error={entering.error} />
          <Button
            type="submit"
            appearance={demoUsers.length > 0 || provider ? 'secondary' : 'primary'}
            disabled={entering.isPending}
          >
            Sign in
          </Button>
        </Form>
      </Section>
    </>
  );
}

export function SignIn() {
  const { site, online } = useClientState();
  return <Welcome>{site && online ? <WaysIn site={site} /> : <ServerDown />}</Welcome>;
}
