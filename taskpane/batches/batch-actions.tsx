// What this user can do with a batch as it stands. The next step is the primary button.
import {
  Button,
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { batchApi, type BatchDetail } from '../../src/api/batches';
import { correctionApi } from '../../src/api/corrections';
import { isFatal } from '../../src/edits/finding';
import { pullBatchIntoSheet } from '../keying/pull-batch';
import { Failure } from '../parts/failure';
import { Buttons, Hint } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

export type TaskName = 'header' | 'add' | 'correct' | 'return' | 'delete' | 'reverse';

export const isChangeable = ({ status }: BatchDetail) => status !== 'posted' && status !== 'deleted';
export const isReversible = ({ source, count, unposted_count }: BatchDetail) =>
  source === 'keyed' && unposted_count < count;

interface BatchActionsProps {
  readonly batch: BatchDetail;
  readonly onTask: (task: TaskName) => void;
}

export function BatchActions({ batch, onTask }: BatchActionsProps) {
  const pane = usePane();
  const { client } = pane;
  const { book, books, user } = useBooks();
  const { go } = useNavigation();
  const [release, submit, recall] = [
    useWrite(batchApi.release),
    useWrite(correctionApi.submit),
    useWrite(correctionApi.recall),
  ];
  const params = { id: batch.batch };
  const pull = useMutation({
    mutationFn: async () =>
      pullBatchIntoSheet(
        pane,
        book,
        books,
        await client.api.call(batchApi.show, { params, query: { only: 'unposted' } }),
      ),
    onSuccess: () => go('keying'),
  });
  const writes = [release, submit, recall, pull];
  const busy = writes.some((write) => write.isPending);
  const latest = writes.reduce((a, b) => (b.submittedAt > a.submittedAt ? b : a));
  const shown = { params, body: { version: batch.version } };

  const prepares = client.can('prepare');
  const changes = prepares && isChangeable(batch);
  const recodes = changes && !batch.lines.some((line) => line.carried);
  const unreleased = batch.status === 'held' || batch.status === 'suspended';
  const handedOn = batch.awaiting_release || batch.status === 'released';
  const ownWork = books.settings['two-person-release'] === 'yes' && batch.prepared_by.includes(user.name);
  const releases = unreleased && client.can('release') && !ownWork;
  const wrong = !handedOn && batch.findings.some(isFatal);

  const actions: readonly (readonly [string, boolean, () => void])[] = [
    ['Fix in a sheet', recodes && wrong, () => pull.mutate()],
    [
      batch.header.edit_mode === '2' ? 'Release and post' : 'Release to the cycle',
      releases,
      () => release.mutate(shown),
    ],
    ['Submit for release', changes && !handedOn && !releases, () => submit.mutate(shown)],
    ['Return', handedOn && client.can('release') && !ownWork, () => onTask('return')],
    ['Recall and hold', changes && handedOn, () => recall.mutate(shown)],
    ['Correct a field', changes, () => onTask('correct')],
    ['Reverse', prepares && isReversible(batch), () => onTask('reverse')],
    ['Change in a sheet', recodes && !wrong, () => pull.mutate()],
    ['Change the header', changes, () => onTask('header')],
    ['Add a line', recodes, () => onTask('add')],
    ['Delete', changes, () => onTask('delete')],
  ];
  const offered = actions.filter(([, allowed]) => allowed);
  const hasNextStep = releases || (changes && !handedOn);
  const buttons = releases && handedOn ? 2 : 1;
  return (
    <>
      {batch.awaiting_release && ownWork && (
        <Hint>You prepared or changed it, so someone else must release it.</Hint>
      )}
      {offered.length > 0 && (
        <Buttons>
          {offered.slice(0, buttons).map(([title, , act], place) => (
            <Button
              key={title}
              appearance={place === 0 && hasNextStep ? 'primary' : 'secondary'}
              disabled={busy}
              style={{ minWidth: 0 }}
              onClick={act}
            >
              {title}
            </Button>
          ))}
          {offered.length > buttons && (
            <Menu>
              <MenuTrigger disableButtonEnhancement>
                <MenuButton disabled={busy} style={{ minWidth: 0 }}>
                  More
                </MenuButton>
              </MenuTrigger>
              <MenuPopover>
                <MenuList>
                  {offered.slice(buttons).map(([title, , act]) => (
                    <MenuItem key={title} onClick={act}>
                      {title}
                    </MenuItem>
                  ))}
                </MenuList>
              </MenuPopover>
            </Menu>
          )}
        </Buttons>
      )}
      <Failure error={latest.error} />
    </>
  );
}
