import { Button } from '@fluentui/react-components';
import { useRef } from 'react';
import type { payingApi } from '../../src/api/paying';
import { outcomeText } from '../../src/paying/wording';
import { Failure, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { useWrite } from '../parts/server-calls';
import { useMutation } from '@tanstack/react-query';

interface BankFileProps {
  readonly endpoint: typeof payingApi.redeem | typeof payingApi.returns;
  readonly label: string;
}

/** Sends a file from the bank, and shows what came of it. */
export function BankFile({ endpoint, label }: BankFileProps) {
  const picker = useRef<HTMLInputElement>(null);
  const write = useWrite(endpoint);
  const send = useMutation({
    async mutationFn(file: File) {
      const content = btoa(
        Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(''),
      );
      return write.mutateAsync({ body: { name: file.name.slice(-200), content } });
    },
  });
  return (
    <>
      <input
        ref={picker}
        hidden
        type="file"
        aria-label={label}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) send.mutate(file);
          target.value = '';
        }}
      />
      <Button disabled={send.isPending} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <Failure error={send.error} />
      {send.data && (
        <>
          <Notice intent={send.data.findings.length > 0 ? 'warning' : 'success'}>
            {outcomeText(send.data)}
          </Notice>
          <FindingList findings={send.data.findings} />
        </>
      )}
    </>
  );
}
