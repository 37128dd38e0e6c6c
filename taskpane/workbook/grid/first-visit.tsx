// On the first visit to demo books, the sample sheets are made as soon as someone has signed in.
import { MessageBar, MessageBarBody } from '@fluentui/react-components';
import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Book } from '../../../src/books/book';
import type { CachedBooks } from '../../../src/client/table-cache';
import type { Pane } from '../../shell/pane-context';

async function openSamples(pane: Pane, book: Book, books: CachedBooks): Promise<void> {
  const { workbook } = pane;
  const [first] = await workbook.sheets();
  const { addSampleSheets } = await import('../../demo/sample-sheets');
  await addSampleSheets(pane, book, books);
  if (first && (await workbook.read(first.id)).cells.length === 0) await workbook.deleteSheet(first.id);
}

export function FirstVisit({ pane }: { readonly pane: Pane }) {
  const { starting, book, books } = useSyncExternalStore(pane.client.subscribe, pane.client.state);
  const begun = useRef(false);
  const [outcome, setOutcome] = useState<'made' | Error>();
  useEffect(() => {
    if (begun.current || starting || !book || !books) return;
    begun.current = true;
    openSamples(pane, book, books).then(() => setOutcome('made'), setOutcome);
  }, [pane, starting, book, books]);
  if (outcome === 'made') return null;
  return (
    <MessageBar intent={outcome ? 'error' : 'info'} shape="square">
      <MessageBarBody>
        {outcome
          ? `The sample sheets could not be made. ${outcome.message}`
          : 'Choose a demo user in the pane, and a sample batch and a budget sheet will open here.'}
      </MessageBarBody>
    </MessageBar>
  );
}
