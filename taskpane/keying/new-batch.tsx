import { Spinner } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import type { Tag } from '../../src/books/book';
import { Failure } from '../parts/failure';
import { Column, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { createBatchSheet } from './batch-sheet';

export default function NewBatch() {
  const { workbook } = usePane();
  const { book, books } = useBooks();
  const { go, replace } = useNavigation();
  const create = useMutation({
    mutationFn: (tag: Tag) => createBatchSheet(workbook, book, books, { tag }),
    onSuccess: () => replace('keying'),
  });
  if (create.isPending) return <Spinner size="small" label="Making the sheet" />;
  return (
    <Column>
      <Failure error={create.error} />
      <Section title="Choose a posting tag">
        <Rows empty="This book has no posting tags.">
          {book.tags.map((tag) => (
            <LinkRow key={tag.id} title={tag.title} detail={tag.purpose} onClick={() => create.mutate(tag)} />
          ))}
        </Rows>
      </Section>
      <Section title="Or start from what you have">
        <Rows empty="">
          <LinkRow
            title="Use my own sheet"
            detail="Any range with headings, or with debit and credit columns"
            onClick={() => go('own-sheet')}
          />
        </Rows>
      </Section>
    </Column>
  );
}
