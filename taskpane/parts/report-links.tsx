import { Hint, Section } from './layout';
import { LinkRow, Rows } from './rows';
import { useNavigation } from '../shell/screen';

/** `reports` gives the words for each report's ID. */
export function ReportLinks({
  reports,
  params,
  paramsOf,
}: {
  readonly reports: Readonly<Record<string, string>>;
  readonly params?: Readonly<Record<string, string>>;
  /** For one report alone, by its ID. */
  readonly paramsOf?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}) {
  const { go } = useNavigation();
  return (
    <Section title="Reports">
      <Rows empty="There are none.">
        {Object.entries(reports).map(([id, title]) => (
          <LinkRow
            key={id}
            title={title}
            aside={/\d/.test(id) && <Hint>{id}</Hint>}
            onClick={() => go('report', { id, ...params, ...paramsOf?.[id] })}
          />
        ))}
      </Rows>
    </Section>
  );
}
