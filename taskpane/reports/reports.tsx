import { Input } from '@fluentui/react-components';
import { SearchRegular } from '@fluentui/react-icons';
import { useState } from 'react';
import { reportApi, savedReportApi } from '../../src/api/reports';
import { Failure, Loaded } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useNavigation } from '../shell/screen';
import { SCHEDULE_WORDS } from './save-request';
import { useActiveReport, useSheetWork } from './sheet-work';
import { ThisSheet } from './this-sheet';

export function Reports() {
  const { go } = useNavigation();
  const [search, setSearch] = useState('');
  const [reports, saved] = [useRead(reportApi.list), useRead(savedReportApi.list)];
  const [work, active] = [useSheetWork(), useActiveReport()];
  const words = search.toLowerCase().split(/\s+/);
  const holds = (...texts: string[]) => words.every((word) => texts.join(' ').toLowerCase().includes(word));
  const savedFound = (saved.data ?? []).filter(({ name, request }) => holds(name, request.id));
  return (
    <Column>
      {active && <ThisSheet {...active} work={work} leading />}
      {work.outcome}
      <Input
        type="search"
        aria-label="Find a report"
        placeholder="Find a report"
        contentBefore={<SearchRegular />}
        value={search}
        onChange={(_, { value }) => setSearch(value)}
      />
      {!reports.error && <Failure error={saved.error} />}
      {savedFound.length > 0 && (
        <Section title="Saved requests">
          <Rows empty="">
            {savedFound.map(({ name, request, schedule, results: [latest] }) => (
              <LinkRow
                key={name}
                title={name}
                aside={request.id}
                detail={SCHEDULE_WORDS[schedule] + (latest ? `, last kept on ${latest.date}` : '')}
                onClick={() => go('saved-report', { name })}
              />
            ))}
          </Rows>
        </Section>
      )}
      <Loaded query={reports}>
        {(all) => {
          const found = all.filter(({ id, title, purpose }) => holds(id, title, purpose));
          if (found.length === 0) return <Hint>No report matches {search}.</Hint>;
          return [...new Set(found.map(({ family }) => family))].map((family) => (
            <Section key={family} title={family}>
              <Rows empty="">
                {found
                  .filter((report) => report.family === family)
                  .map(({ id, title, purpose }) => (
                    <LinkRow
                      key={id}
                      title={title}
                      aside={/\d/.test(id) && <Hint>{id}</Hint>}
                      detail={purpose}
                      onClick={() => go('report', { id })}
                    />
                  ))}
              </Rows>
            </Section>
          ));
        }}
      </Loaded>
    </Column>
  );
}
