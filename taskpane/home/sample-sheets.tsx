import { Button } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { Failure } from '../parts/failure';
import { useBooks, usePane } from '../shell/pane-context';

/** In the demo: adds a sample batch and a budget sheet to the open workbook. */
export function SampleSheets() {
  const pane = usePane();
  const { book, books } = useBooks();
  const add = useMutation({
    mutationFn: async () => (await import('../demo/sample-sheets')).addSampleSheets(pane, book, books),
  });
  return (
    <>
      <Button size="small" appearance="subtle" disabled={add.isPending} onClick={() => add.mutate()}>
        Add the sample sheets
      </Button>
      <Failure error={add.error} />
    </>
  );
}
