import { reportApi } from '../../src/api/reports';
import { Loaded } from '../parts/failure';
import { Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useNavigation } from '../shell/screen';

/** Every report that is about one run of the cycle, opened at this run. */
export function ControlReports({ run }: { readonly run: number }) {
  const { go } = useNavigation();
  return (
    <Section title="Control reports">
      <Loaded query={useRead(reportApi.list)}>
        {(reports) => (
          <Rows empty="There are none.">
            {reports
              .filter(({ options }) => options.some(({ name }) => name === 'copy'))
              .map(({ id, title }) => (
                <LinkRow
                  key={id}
                  title={title}
                  aside={id}
                  onClick={() => go('report', { id, run: String(run) })}
                />
              ))}
          </Rows>
        )}
      </Loaded>
    </Section>
  );
}
