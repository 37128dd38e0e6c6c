// Organization control. Each group of settings belongs to one role, and is saved by itself.
import { Button, Checkbox, Field, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { settingsApi } from '../../src/api/tables';
import { SETTINGS, type SettingDefinition, type SettingRole } from '../../src/tables/settings';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

const GROUPS = [
  ['close', 'Open periods'],
  ['security', 'Release'],
  ['tables', 'Name, coding and schedule'],
] as const;

const NAME: SettingDefinition = {
  title: 'Name',
  role: 'tables',
  default: '',
  accepts: /\S/,
  values: 'a name',
};

interface GroupProps {
  readonly role: SettingRole;
  readonly title: string;
  readonly stored: Readonly<Record<string, string>>;
}

function Group({ role, title, stored }: GroupProps) {
  const allowed = usePane().client.can(role);
  const [keyed, setKeyed] = useState<Record<string, string>>({});
  const save = useWrite<(typeof settingsApi)[SettingRole]>(settingsApi[role]);
  const settings = Object.fromEntries(
    Object.entries(keyed).filter(([name, value]) => value !== stored[name]),
  );
  const changed = Object.keys(settings).length > 0;
  return (
    <Section title={title}>
      {Object.entries({ name: NAME, ...SETTINGS })
        .filter(([, setting]) => setting.role === role)
        .map(([name, setting]) => {
          const value = keyed[name] ?? stored[name] ?? '';
          const set = (typed: string) => setKeyed({ ...keyed, [name]: typed });
          if (!allowed)
            return (
              <div key={name}>
                {setting.title}: <b>{value}</b>
              </div>
            );
          return setting.accepts.test('yes') && setting !== NAME ? (
            <Checkbox
              key={name}
              label={setting.title}

              checked={value === 'yes'}
              onChange={(_, { checked }) => set(checked ? 'yes' : 'no')}
            />
          ) : (
            <Field
              key={name}
              size="small"
              label={setting.title}
              validationMessage={
                setting.accepts.test(value.trim().toLowerCase()) ? undefined : `Key ${setting.values}.`
              }
            >
              <Input size="small" value={value} onChange={(_, data) => set(data.value)} />
            </Field>
          );
        })}
      {!allowed && <Hint>Changing this takes the {role} role.</Hint>}
      <Failure error={save.error} />
      {changed ? (
        <Buttons>
          <Button
            appearance="primary"
            disabled={save.isPending}
            onClick={() => save.mutate({ body: { settings } }, { onSuccess: () => setKeyed({}) })}
          >
            Save
          </Button>
        </Buttons>
      ) : (
        save.isSuccess && <Notice intent="success">Saved.</Notice>
      )}
    </Section>
  );
}

export default function Organization() {
  const { go } = useNavigation();
  return (
    <Loaded query={useRead(settingsApi.show)}>
      {({ name, settings }) => (
        <Column>
          {GROUPS.map(([role, title]) => (
            <Group key={role} role={role} title={title} stored={{ name, ...settings }} />
          ))}
          <Buttons>
            <Button size="small" onClick={() => go('table-activity', { table: 'organization' })}>
              Activity log
            </Button>
          </Buttons>
        </Column>
      )}
    </Loaded>
  );
}
