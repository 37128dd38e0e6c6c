import { Button, Field, Input } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { collectingApi, type PaperRequest } from '../../src/api/collecting';
import { Failure } from '../parts/failure';
import { Buttons } from '../parts/layout';
import { usePane } from '../shell/pane-context';

/** `papers` gives each button's words. Some hosts will not open a link, so it is also shown. */
export function PaperButtons({ papers }: { readonly papers: Readonly<Record<string, PaperRequest>> }) {
  const {
    client: { api },
    workbook,
  } = usePane();
  const {
    mutate,
    data: url,
    error,
    isPending,
  } = useMutation({
    mutationFn: async (body: PaperRequest) =>
      new URL((await api.call(collectingApi.link, { body })).path, api.origin).href,
    onSuccess: (link) => workbook.openLink(link),
  });
  return (
    <>
      <Buttons>
        {Object.entries(papers).map(([words, request]) => (
          <Button key={words} disabled={isPending} onClick={() => mutate(request)}>
            {words}
          </Button>
        ))}
      </Buttons>
      <Failure error={error} />
      {url && (
        <Field
          size="small"
          label="Link to the file"
          hint="If nothing opened, copy this into a browser within ten minutes."
        >
          <Input size="small" readOnly value={url} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </>
  );
}
