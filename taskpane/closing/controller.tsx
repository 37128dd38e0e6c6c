// The year-end report's edits, and the loading of the controller's balances that they compare with.
import { Badge, Button } from '@fluentui/react-components';
import { useRef } from 'react';
import { closingApi, type ControllerReview } from '../../src/api/closing';
import { counted } from '../../src/words';
import { Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { readSelection } from '../reconciliation/selected-statement';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

function Loading({ first }: { readonly first: boolean }) {
  const { workbook } = usePane();
  const picker = useRef<HTMLInputElement>(null);
  const load = useWrite(closingApi.loadController);
  const work = useLongWork(async (file: File | undefined, transfer) => {
    if (file) {
      const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
      return load.mutateAsync({ body: { name: file.name.slice(-200), content: btoa(bytes.join('')) } });
    }
    const { address, area, content } = await readSelection(workbook, transfer);
    // Blank rows above keep each finding's row the sheet's own.
    const cells = [...Array.from({ length: area.row }, () => []), ...content.cells.map((row) => [...row])];
    return load.mutateAsync({ body: { name: address, cells } });
  });
  return (
    <>
      <Hint>
        Paste them into a sheet under the headings Fund, Year, Appropriation and Balance. A row with only a
        fund and a balance is its cash in the treasury.
      </Hint>
      <Buttons>
        <Button
          appearance={first ? 'primary' : 'secondary'}
          disabled={work.running}
          onClick={() => work.start(undefined)}
        >
          Use the selection
        </Button>
        <Button disabled={work.running} onClick={() => picker.current?.click()}>
          Choose a file
        </Button>
      </Buttons>
      <input
        ref={picker}
        hidden
        type="file"
        aria-label="The controller’s file"
        onChange={({ target }) => {
          if (target.files?.[0]) work.start(target.files[0]);
          target.value = '';
        }}
      />
      <Progress work={work} label="Reading the balances" />
      <FindingList findings={work.result?.findings ?? []} />
    </>
  );
}

function Review({ review: { year, loaded, funds } }: { readonly review: ControllerReview }) {
  const { client } = usePane();
  const { go } = useNavigation();
  return (
    <Column>
      <Section title={`The controller’s balances for ${year}`}>
        <Notice intent={loaded ? 'info' : 'warning'}>
          {loaded
            ? `${counted(loaded.rows, 'row')} from ${loaded.source}, loaded by ${loaded.user} on ${loaded.date}.`
            : 'None are loaded, so nothing is compared with them.'}
        </Notice>
        {client.can('close') && <Loading first={!loaded} />}
      </Section>
      <Section title="Edits by fund">
        <Rows empty="No fund has a balance at the year’s end.">
          {funds.flatMap(({ fund, title, edits }) => [
            <LinkRow
              key={fund}
              title={<b>{`${fund} ${title}`}</b>}
              aside={
                <Badge appearance="tint" color={edits.length > 0 ? 'danger' : 'success'}>
                  {edits.length > 0 ? 'Held' : 'Passes'}
                </Badge>
              }
            />,
            ...edits.map(({ subject, message }, place) => (
              <LinkRow key={`${fund} ${place}`} title={subject} detail={message} />
            )),
          ])}
        </Rows>
      </Section>
      <Button appearance={loaded ? 'primary' : 'secondary'} onClick={() => go('report', { id: 'DB3' })}>
        The whole report
      </Button>
    </Column>
  );
}

export function Controller() {
  return <Loaded query={useRead(closingApi.controller)}>{(review) => <Review review={review} />}</Loaded>;
}
