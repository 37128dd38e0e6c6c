import { Button, Field, Input } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { payingApi, type PaymentFileRequest } from '../../src/api/paying';
import { Failure } from '../parts/failure';
import { usePane } from '../shell/pane-context';

interface FileButtonProps {
  readonly request: PaymentFileRequest;
  readonly primary?: boolean;
  readonly children: string;
}

/** Some hosts will not open a link, so it is also shown, to be copied. */
export function FileButton({ request, primary, children }: FileButtonProps) {
  const { client, workbook } = usePane();
  const link = useMutation({
    async mutationFn(body: PaymentFileRequest) {
      const url = new URL((await client.api.call(payingApi.link, { body })).path, client.api.origin).href;
      workbook.openLink(url);
      return url;
    },
  });
  const current = JSON.stringify(link.variables) === JSON.stringify(request);
  return (
    <>
      <Button
        appearance={primary ? 'primary' : 'secondary'}
        disabled={link.isPending}
        onClick={() => link.mutate(request)}
      >
        {children}
      </Button>
      <Failure error={current ? link.error : null} />
      {current && link.data && (
        <Field
          size="small"
          label="Link to the file"
          hint="If nothing opened, copy this into a browser. Anyone who has it can open the file for ten minutes."
        >
          <Input size="small" readOnly value={link.data} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </>
  );
}
