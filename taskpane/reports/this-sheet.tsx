import { Button, Text } from '@fluentui/react-components';
import { Buttons, Hint, Section } from '../parts/layout';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { drillTarget, pullReport, refreshReport } from './pulled-report';
import type { ActiveReport, SheetWork } from './sheet-work';

interface ThisSheetProps extends ActiveReport {
  readonly work: SheetWork;
  /** Refreshing is the screen's next step, and the request is not already in a form beside it. */
  readonly leading?: boolean;
}

/** What can be done with the report on the active sheet. */
export function ThisSheet({ sheet, note, work, leading }: ThisSheetProps) {
  const pane = usePane();
  const { go } = useNavigation();
  const { request, shown, drills, columns } = note;
  const namesBatches = columns.some(({ name }) => name === 'transaction' || name === 'batch');
  const fixed = request.position !== undefined || request.kept !== undefined;
  const drill = () =>
    work.start(async (transfer) => {
      const target = await drillTarget(pane, note);
      if ('request' in target) return pullReport(pane, target.request, false, transfer);
      go('batch', { id: target.batch });
      return '';
    });
  return (
    <Section title="On this sheet">
      <Text>{note.title}</Text>
      <Hint>
        {[shown.period, `${fixed ? 'Fixed at' : 'Read at'} journal position ${shown.position}`]
          .filter(Boolean)
          .join(' · ')}
      </Hint>
      <Buttons>
        <Button
          size="small"
          appearance={leading ? 'primary' : 'secondary'}
          disabled={work.busy}
          onClick={() => work.start((transfer) => refreshReport(pane, sheet, note, request, transfer))}
        >
          Refresh
        </Button>
        {(drills || namesBatches) && (
          <Button size="small" disabled={work.busy} onClick={drill}>
            {drills ? 'Drill down' : 'Open its batch'}
          </Button>
        )}
        {leading && !request.drill && !request.kept && (
          <Button
            size="small"
            onClick={() => go('report', { id: shown.id, request: JSON.stringify(request) })}
          >
            Change
          </Button>
        )}
      </Buttons>
      {drills && <Hint>Select a figure or a total, and drill down to the lines behind it.</Hint>}
    </Section>
  );
}
