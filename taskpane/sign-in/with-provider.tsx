import { Button } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { signInApi } from '../../src/api/sign-in';
import { Failure } from '../parts/failure';
import { Column, Hint } from '../parts/layout';
import { usePane } from '../shell/pane-context';
import { openPopUp } from './pop-up';

/** Signing in through the site's OpenID Connect provider. */
export function WithProvider({ label }: { readonly label: string }) {
  const { client, openSignInDialog } = usePane();
  const waiting = useRef<AbortController>(undefined);
  const entering = useMutation({
    async mutationFn() {
      const { signal } = (waiting.current = new AbortController());
      const { path, ticket } = await client.api.call(signInApi.startWithProvider, {
        body: { window: openSignInDialog ? 'dialog' : 'pop-up' },
        signal,
      });
      const answer = await (openSignInDialog ?? openPopUp)(new URL(path, client.api.origin).href, signal);
      await client.signInAs(
        await client.api.call(signInApi.finishWithProvider, { body: { ticket, answer } }),
      );
    },
  });
  const cancel = () => {
    waiting.current?.abort();
    entering.reset();
  };
  return (
    <Column>
      <Button appearance="primary" disabled={entering.isPending} onClick={() => entering.mutate()}>
        Sign in with {label}
      </Button>
      {entering.isPending && (
        <>
          <Hint>Finish signing in, in the window that has opened.</Hint>
          <Button onClick={cancel}>Cancel</Button>
        </>
      )}
      <Failure error={entering.error} />
    </Column>
  );
}
