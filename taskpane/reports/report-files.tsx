import { Button, Field, Input } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { FILE_FORMATS, reportApi, type FileFormat, type ReportRequest } from '../../src/api/reports';
import { Failure } from '../parts/failure';
import { Buttons, Section } from '../parts/layout';
import { usePane } from '../shell/pane-context';

const NAMES: Readonly<Record<FileFormat, string>> = { xlsx: 'Excel file', pdf: 'PDF', csv: 'CSV' };

/** Some hosts will not open a link, so it is also shown, to be copied. */
export function ReportFiles({ request }: { readonly request: ReportRequest }) {
  const { client, workbook } = usePane();
  const link = useMutation({
    async mutationFn(format: FileFormat) {
      const { path } = await client.api.call(reportApi.link, { body: { request, format } });
      const url = new URL(path, client.api.origin).href;
      workbook.openLink(url);
      return url;
    },
  });
  return (
    <Section title="As a file">
      <Buttons>
        {FILE_FORMATS.map((format) => (
          <Button key={format} size="small" disabled={link.isPending} onClick={() => link.mutate(format)}>
            {NAMES[format]}
          </Button>
        ))}
      </Buttons>
      <Failure error={link.error} />
      {link.data && (
        <Field
          size="small"
          label="Link to the file"
          hint="If nothing opened, copy this into a browser. Anyone who has it can open the file for ten minutes."
        >
          <Input size="small" readOnly value={link.data} onFocus={({ target }) => target.select()} />
        </Field>
      )}
    </Section>
  );
}
