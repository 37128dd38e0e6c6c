import { Button } from '@fluentui/react-components';
import { Component, type ReactNode } from 'react';
import { Notice } from './failure';
import { Buttons, Column } from './layout';
import { useClientState } from '../shell/pane-context';

/** Each browser has its own words for a module that it could not fetch. */
const NOT_FETCHED = /dynamically imported module|module script failed|unable to preload/i;

function Fallen({ error, onRetry }: { readonly error: Error; readonly onRetry: () => void }) {
  const { online } = useClientState();
  if (!NOT_FETCHED.test(error.message)) {
    return (
      <Column>
        <Notice intent="error">
          This part of the pane failed. Your sheets are not affected. {error.message}
        </Notice>
        <Buttons>
          <Button onClick={onRetry}>Try again</Button>
        </Buttons>
      </Column>
    );
  }
  // A browser never asks twice for a module that failed, so only a reload helps. Offline, a reload would lose the pane.
  const reload = () => void fetch('/healthz').then((answer) => answer.ok && location.reload(), onRetry);
  return (
    <Column>
      <Notice intent="warning">
        This part of the pane could not be fetched from the server. Reload the pane once the server is back.
      </Notice>
      <Buttons>
        <Button disabled={!online} onClick={reload}>
          Reload the pane
        </Button>
      </Buttons>
    </Column>
  );
}

/** Keeps a failure inside it from blanking the pane. */
export class Guard extends Component<{ readonly children: ReactNode }, { readonly error?: Error }> {
  override state: { readonly error?: Error } = {};

  static getDerivedStateFromError(thrown: unknown) {
    return { error: thrown instanceof Error ? thrown : new Error(String(thrown)) };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? (
      <Fallen error={error} onRetry={() => this.setState({ error: undefined })} />
    ) : (
      this.props.children
    );
  }
}
