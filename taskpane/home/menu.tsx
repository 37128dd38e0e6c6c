// The screens that the user's roles allow, in groups. A group that is folded stays folded.
import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ChevronDown16Regular, ChevronRight16Regular } from '@fluentui/react-icons';
import { useState } from 'react';
import { usePane } from '../shell/pane-context';
import { SCREEN_GROUPS, useNavigation, type Screen } from '../shell/screen';

const FOLDED = 'folded groups';

const useStyles = makeStyles({
  group: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, padding: '2px 0 4px' },
  heading: { margin: 0 },
  fold: {
    width: '100%',
    justifyContent: 'space-between',
    padding: '2px 0',
    color: tokens.colorNeutralForeground1,
  },
  items: { display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', columnGap: '8px' },
  item: {
    justifyContent: 'flex-start',
    textAlign: 'left',
    minHeight: '24px',
    padding: '2px 0',
    fontSize: '13px',
    color: tokens.colorBrandForegroundLink,
    ':hover': { textDecorationLine: 'underline' },
  },
});

export function Menu({ screens }: { readonly screens: readonly Screen[] }) {
  const styles = useStyles();
  const { remembered } = usePane().client;
  const { go } = useNavigation();
  const [folded, setFolded] = useState(() => remembered.get<string[]>(FOLDED) ?? []);

  function toggle(group: string): void {
    const next = folded.includes(group) ? folded.filter((other) => other !== group) : [...folded, group];
    remembered.set(FOLDED, next);
    setFolded(next);
  }

  return (
    <nav aria-label="Menu">
      {SCREEN_GROUPS.filter((group) => screens.some((screen) => screen.group === group)).map((group) => {
        const open = !folded.includes(group);
        return (
          <div key={group} className={styles.group}>
            <h2 className={styles.heading}>
              <Button
                appearance="transparent"
                className={styles.fold}
                icon={open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
                iconPosition="after"
                aria-expanded={open}
                aria-label={`Group: ${group}`}
                onClick={() => toggle(group)}
              >
                {group}
              </Button>
            </h2>
            <div className={styles.items}>
              {screens
                .filter((screen) => open && screen.group === group)
                .map(({ id, title, description }) => (
                  <Button
                    key={id}
                    size="small"
                    appearance="transparent"
                    className={styles.item}
                    title={description}
                    onClick={() => go(id)}
                  >
                    {title}
                  </Button>
                ))}
            </div>
          </div>
        );
      })}
    </nav>
  );
}
