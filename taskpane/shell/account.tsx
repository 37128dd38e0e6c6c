import { Button, Field, Select } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useContext, useSyncExternalStore } from 'react';
import { ROLE_TITLES } from '../../src/api/roles';
import { periodOn, periodText } from '../../src/calendar/periods';
import { Failure } from '../parts/failure';
import { Buttons, Column, Facts, Hint, Section } from '../parts/layout';
import { useBooks, useClientState, usePane } from './pane-context';
import { useNavigation } from './screen';
import { useCacheAge } from './status';
import { THEME_TITLES, ThemesContext, type ThemeName, type Themes } from './themes';

const fullWidth = { style: { width: '100%' } };

function ThemeChoice({ themes: { chosen } }: { readonly themes: Themes }) {
  const value = useSyncExternalStore(chosen.subscribe, chosen.get);
  return (
    <Field label="Theme">
      <Select
        select={fullWidth}
        value={value ?? ''}
        onChange={(_, data) => chosen.set((data.value || undefined) as ThemeName | undefined)}
      >
        <option value="">Automatic</option>
        {Object.entries(THEME_TITLES).map(([name, title]) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function Account() {
  const { client } = usePane();
  const { book, books, user } = useBooks();
  const { online } = useClientState();
  const themes = useContext(ThemesContext);
  const { go } = useNavigation();
  const age = useCacheAge();
  const choose = useMutation({ mutationFn: (org: string) => client.chooseOrganization(org) });
  const sync = useMutation({ mutationFn: () => client.catchUp() });
  const current = user.organizations.find(({ code }) => code === books.code);
  const several = user.organizations.length > 1;
  return (
    <Column>
      <Facts
        facts={[
          ['User', user.fullName ? `${user.fullName} (${user.name})` : user.name],
          ['Organization', several ? '' : `${books.code} ${current?.name ?? ''}`],
          ['Rule book', book.title],
          ['Books’ date', `${books.today}, fiscal month ${periodText(periodOn(book.calendar, books.today))}`],
          ['Server', client.api.origin],
        ]}
      />
      {several && (
        <Field
          label="Organization"
          hint={
            online
              ? 'Formulas follow the organization chosen here.'
              : 'Offline, only one that you have opened before will open.'
          }
        >
          <Select select={fullWidth} value={books.code} onChange={(_, { value }) => choose.mutate(value)}>
            {user.organizations.map(({ code, name }) => (
              <option key={code} value={code}>
                {code} {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Failure error={choose.error} />
      <Buttons>
        <Button onClick={() => go('password')}>Change password</Button>
      </Buttons>
      {themes && <ThemeChoice themes={themes} />}
      <Section title="Cached tables">
        <Hint>Synced {age}. Checking uses them with no call to the server. Signing out clears them.</Hint>
        <Buttons>
          <Button disabled={sync.isPending} onClick={() => sync.mutate()}>
            Sync now
          </Button>
        </Buttons>
      </Section>
      <Section title="You may">
        <ul style={{ margin: 0, paddingLeft: 20 }}>
          {[...new Set(['view' as const, ...(current?.roles ?? [])])].map((role) => (
            <li key={role}>{ROLE_TITLES[role]}</li>
          ))}
        </ul>
      </Section>
    </Column>
  );
}
