import { createContext, useContext, useSyncExternalStore } from 'react';
import type { User } from '../../src/api/sign-in';
import type { Book } from '../../src/books/book';
import type { Client, ClientState } from '../../src/client/client';
import type { Formulas } from '../../src/client/formulas/formula';
import type { CachedBooks } from '../../src/client/table-cache';
import type { Workbook } from '../workbook/workbook';

/** What a host gives the pane. */
export interface Pane {
  readonly client: Client;
  readonly workbook: Workbook;
  readonly formulas: Formulas;
  /** Opens a sign-in page in the host's own dialog, and gives the message that comes back. Without it, a pop-up is used. */
  readonly openSignInDialog?: (url: string, signal: AbortSignal) => Promise<string>;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error('This component must be inside the pane.');
  return pane;
}

export function useClientState(): ClientState {
  const { client } = usePane();
  return useSyncExternalStore(client.subscribe, client.state);
}

export interface OpenBooks {
  readonly book: Book;
  readonly books: CachedBooks;
  readonly user: User;
}

export const BooksContext = createContext<OpenBooks | undefined>(undefined);

/** For screens, which are shown only to a signed-in user whose tables have loaded. */
export function useBooks(): OpenBooks {
  const open = useContext(BooksContext);
  if (!open) throw new Error('This component must be inside a screen.');
  return open;
}
