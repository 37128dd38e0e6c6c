// What waits in the outbox, and what became of the batches that have left it.
import { Button } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { OutboxEntry } from '../../src/client/outbox';
import { counted } from '../../src/words';
import { Failure, Notice } from '../parts/failure';
import { Buttons, Column } from '../parts/layout';
import { useClientState, usePane } from '../shell/pane-context';
import { outcomeText } from './outcome-text';

function EntryNotice({ entry }: { readonly entry: OutboxEntry }) {
  const pane = usePane();
  const { site, online } = useClientState();
  const { key, state, sheet, body, result, findings = [], tried } = entry;
  // The sheet's code is loaded only when there is a sheet to update.
  const { mutate: follow, error: unfollowed } = useMutation({
    mutationFn: async () => (await import('./open-sessions')).followSheet(pane, sheet.id),
  });
  const remove = useMutation({
    async mutationFn() {
      await (await import('./open-sessions')).followSheet(pane, sheet.id);
      await pane.client.outbox.remove(key);
    },
  });
  useEffect(() => {
    if (state !== 'waiting') follow();
  }, [state, follow]);
  const what = `${counted(body.lines.length, 'line')} from “${sheet.name}”`;
  const otherBooks = entry.site !== site?.id;
  const [intent, words] = result
    ? (['success', `Sent from “${sheet.name}”. ${outcomeText(result)}`] as const)
    : state === 'refused'
      ? (['error', `The server refused ${what}. ${findings[0]?.message ?? ''}`] as const)
      : otherBooks
        ? ([
            'warning',
            `In the outbox: ${what}, keyed for other books than this server now holds. It will not be sent.`,
          ] as const)
        : ([
            'info',
            `In the outbox: ${what}. ${findings[0]?.message ?? (online ? 'Sending.' : 'It will be sent once, when the server returns.')}`,
          ] as const);
  return (
    <Notice intent={intent}>
      <Column>
        {words}
        <Buttons>
          {(state !== 'waiting' || !tried || otherBooks) && (
            <Button size="small" onClick={() => remove.mutate()}>
              {state === 'waiting' ? 'Take back' : 'Dismiss'}
            </Button>
          )}
        </Buttons>
        <Failure error={remove.error ?? unfollowed} />
      </Column>
    </Notice>
  );
}

/** Shows nothing when the outbox is empty and storage works. */
export function OutboxNotice() {
  const { outbox, user, memoryOnly } = useClientState();
  const own = outbox.filter((entry) => entry.user === user?.name && !entry.attended);
  const others = new Set(
    outbox.flatMap((entry) => (entry.state === 'waiting' && entry.user !== user?.name ? entry.user : [])),
  );
  if (own.length === 0 && others.size === 0 && !memoryOnly) return null;
  return (
    <Column>
      {memoryOnly && (
        <Notice intent="warning">
          This browser is not letting Fundsheet store anything. Cached tables and the outbox last only until
          the pane is closed. Your sheets are not affected.
        </Notice>
      )}
      {own.map((entry) => (
        <EntryNotice key={entry.key} entry={entry} />
      ))}
      {[...others].map((name) => (
        <Notice key={name}>A batch in the outbox waits for {name} to sign in here.</Notice>
      ))}
    </Column>
  );
}
