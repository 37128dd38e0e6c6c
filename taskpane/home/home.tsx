import { Column, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { SCREENS } from '../shell/all-screens';
import { usePane } from '../shell/pane-context';
import { SCREEN_GROUPS, useNavigation } from '../shell/screen';

export function Home() {
  const { client } = usePane();
  const { go } = useNavigation();
  return (
    <Column>
      {SCREEN_GROUPS.map((group) => (
        <Section key={group} title={group}>
          <Rows empty="Nothing here needs your roles.">
            {SCREENS.filter((screen) => screen.group === group && client.can(screen.role)).map(
              ({ id, title, description }) => (
                <LinkRow key={id} title={title} detail={description} onClick={() => go(id)} />
              ),
            )}
          </Rows>
        </Section>
      ))}
    </Column>
  );
}
