import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { bankingApi, type TreasuryFile } from '../../src/api/banking';
import { cents, groupedDecimal } from '../../src/money/cents';
import { counted } from '../../src/words';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportFiles } from '../reports/report-files';
import { useNavigation } from '../shell/screen';
import { usePane } from '../shell/pane-context';

const MOST_LISTED = 5;

const totalsOf = ({ count, paid_in, paid_out }: TreasuryFile) =>
  `${counted(count, 'record')}, ${groupedDecimal(cents(paid_in))} in and ${groupedDecimal(cents(paid_out))} out`;

export function TreasuryFiles() {
  const { go } = useNavigation();
  const maySend = usePane().client.can('treasury');
  const send = useWrite(bankingApi.sendTransfers);
  const [made, setMade] = useState<number>();
  return (
    <Section title="Treasury transfer files">
      <Loaded query={useRead(bankingApi.treasuryFiles)}>
        {(files) => (
          <>
            <Rows empty="No transfer waits to be sent.">
              {files
                .filter(({ count }) => count > 0)
                .slice(0, MOST_LISTED)
                .map((file) => (
                  <LinkRow
                    key={file.number}
                    title={file.number > 0 ? `File ${file.number} of ${file.date}` : 'Waiting to be sent'}
                    detail={totalsOf(file)}
                    onClick={() =>
                      go('report', { id: 'TREASURY', ...(file.number > 0 && { file: String(file.number) }) })
                    }
                  />
                ))}
            </Rows>
            {maySend && files[0]?.count !== 0 && (
              <Button
                appearance="primary"
                disabled={send.isPending}
                onClick={() => send.mutate({ body: {} }, { onSuccess: ({ number }) => setMade(number) })}
              >
                Make the treasury file
              </Button>
            )}
          </>
        )}
      </Loaded>
      <Failure error={send.error} />
      {made && (
        <>
          <Notice intent="success">File {made} is made. Send the treasury its CSV.</Notice>
          <ReportFiles request={{ id: 'TREASURY', arguments: { file: String(made) } }} />
        </>
      )}
    </Section>
  );
}
