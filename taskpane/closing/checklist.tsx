import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { closingApi, type YearEndChecklist as Answer, type YearEndItem } from '../../src/api/closing';
import { isOpenItem } from '../../src/month-end/checklist';
import { counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Checklist } from '../month-end/checklist';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

function Signature({ item }: { readonly item: YearEndItem }) {
  const { id, status, required } = item;
  const [note, setNote] = useState('');
  const sign = useWrite(closingApi.sign);
  if (status === 'passed') return null;
  if (required) return <Hint>This stops the close, and cannot be signed off.</Hint>;
  const withdraw = status === 'signed';
  const label = withdraw ? 'Withdraw' : status === 'failed' ? 'Sign off as it is' : 'Sign off';
  return (
    <>
      {status === 'failed' && (
        <TextField label={`Why item ${id} can stand`} maxLength={200} value={note} onChange={setNote} />
      )}
      <Buttons>
        <Button
          size="small"
          aria-label={`${label}: item ${id}`}
          disabled={sign.isPending || (status === 'failed' && note.trim() === '')}
          onClick={() => sign.mutate({ body: { items: [id], note, withdraw } })}
        >
          {label}
        </Button>
      </Buttons>
      <Failure error={sign.error} />
    </>
  );
}

function Items({
  answer: { year, filed, items },
  onAgain,
}: {
  readonly answer: Answer;
  readonly onAgain: () => void;
}) {
  const { client } = usePane();
  const { go } = useNavigation();
  const open = items.filter(isOpenItem).length;
  const signature = ({ id }: { id: string }) => {
    const item = items.find((one) => one.id === id);
    return item && <Signature item={item} />;
  };
  return (
    <Column>
      <Notice intent={open > 0 ? 'warning' : 'success'}>
        {filed
          ? `This is the checklist as it stood when ${year} was closed.`
          : open > 0
            ? `Fiscal year ${year} has ${counted(open, 'open item')}.`
            : `Every item for ${year} is settled.`}
      </Notice>
      <Buttons>
        {!filed && (
          <Button
            appearance={open > 0 ? 'secondary' : 'primary'}
            onClick={open > 0 ? onAgain : () => go('year-close')}
          >
            {open > 0 ? 'Check again' : 'Preview the close'}
          </Button>
        )}
        <Button onClick={() => go('report', { id: 'YEC' })}>Copy for the file</Button>
      </Buttons>
      <Checklist items={items} action={!filed && client.can('close') ? signature : undefined} />
    </Column>
  );
}

export function YearEndChecklist() {
  const query = useRead(closingApi.checklist);
  return (
    <Loaded query={query}>
      {(answer) => <Items answer={answer} onAgain={() => void query.refetch()} />}
    </Loaded>
  );
}
