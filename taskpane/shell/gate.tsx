// Shows the frame once a user is signed in and the books are open, and until then what stands in the way.
import { Button, Spinner } from '@fluentui/react-components';
import { useMemo } from 'react';
import { Unreachable } from '../../src/client/api';
import { Failure } from '../parts/failure';
import { Buttons } from '../parts/layout';
import { NoOrganization } from '../sign-in/no-organization';
import { SignIn } from '../sign-in/sign-in';
import { Welcome } from '../sign-in/welcome';
import { Frame, type FrameProps } from './frame';
import { BooksContext, useClientState, usePane } from './pane-context';

export function Gate({ asked }: FrameProps) {
  const { client } = usePane();
  const { starting, online, syncFailure, book, books, user } = useClientState();
  const open = useMemo(() => book && books && user && { book, books, user }, [book, books, user]);
  if (open) {
    return (
      <BooksContext value={open}>
        <Frame key={`${open.user.name} ${open.books.code}`} asked={asked} />
      </BooksContext>
    );
  }
  if (!user && !starting) return <SignIn />;
  if (user?.organizations.length === 0) return <NoOrganization />;
  const obstacle = online ? syncFailure : new Unreachable();
  return (
    <Welcome>
      {user && obstacle ? (
        <>
          <Failure error={obstacle} />
          <Buttons>
            <Button appearance="primary" onClick={() => void client.catchUp()}>
              Try again
            </Button>
            <Button onClick={() => void client.signOut()}>Sign out</Button>
          </Buttons>
        </>
      ) : (
        <Spinner size="small" label="Opening the books" />
      )}
    </Welcome>
  );
}
