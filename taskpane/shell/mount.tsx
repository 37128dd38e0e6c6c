import { FluentProvider, Spinner, webLightTheme } from '@fluentui/react-components';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useMemo } from 'react';
import { createRoot } from 'react-dom/client';
import { SignIn } from '../sign-in/sign-in';
import { Frame } from './frame';
import { BooksContext, PaneContext, useClientState, type Pane } from './pane-context';

function Gate() {
  const { starting, book, books, user } = useClientState();
  const open = useMemo(() => book && books && user && { book, books, user }, [book, books, user]);
  if (!open)
    return starting || user ? <Spinner label="Opening the books" style={{ padding: 32 }} /> : <SignIn />;
  return (
    <BooksContext value={open}>
      <Frame key={`${open.user.name} ${open.books.code}`} />
    </BooksContext>
  );
}

/** Shows the pane in an element that has a height. */
export function mountPane(element: HTMLElement, pane: Pane): void {
  const queries = new QueryClient({
    defaultOptions: {
      queries: { retry: false, networkMode: 'always', gcTime: 0 },
      mutations: { networkMode: 'always' },
    },
  });
  createRoot(element).render(
    <PaneContext value={pane}>
      <QueryClientProvider client={queries}>
        <FluentProvider theme={webLightTheme} style={{ height: '100%' }}>
          <Gate />
        </FluentProvider>
      </QueryClientProvider>
    </PaneContext>,
  );
}
