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

function ServerDown() {
  const { client } = usePane();
  const retry = useMutation({
    async mutationFn() {
      await client.api.call(signInApi.site);
      location.reload();
    },
  });
  return (
    <>
      <Notice intent="error">
        The Fundsheet server at {client.api.origin} {retry.isError ? 'still does' : 'does'} not answer. Check
        your network, or ask whoever runs the server.
      </Notice>
      <Button appearance="primary" disabled={retry.isPending} onClick={() => retry.mutate()}>
        Try again
      </Button>
    </>
  );
}

function WaysIn({ site: { demoUsers } }: { readonly site: SiteInfo }) {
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
      <Section title="Your account">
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
            appearance={demoUsers.length > 0 ? 'secondary' : 'primary'}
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
  const { site } = useClientState();
  return <Welcome>{site ? <WaysIn site={site} /> : <ServerDown />}</Welcome>;
}
