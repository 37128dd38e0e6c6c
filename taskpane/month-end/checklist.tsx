import { Badge, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { ChecklistItem } from '../../src/api/checklist';
import { isOpenItem, STATUS_WORDS } from '../../src/month-end/checklist';
import { Amount } from '../parts/amount';
import { Hint } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useNavigation } from '../shell/screen';

const useStyles = makeStyles({
  item: { display: 'flex', flexDirection: 'column', gap: '4px', padding: '6px 4px' },
  heading: { display: 'flex', justifyContent: 'space-between', columnGap: '8px' },
  badge: { flexShrink: 0, whiteSpace: 'nowrap' },
  causes: { paddingLeft: '6px', borderLeft: `2px solid ${tokens.colorNeutralStroke2}` },
});

const COLORS = { passed: 'success', signed: 'success', failed: 'danger', unsigned: 'warning' } as const;

interface ChecklistProps {
  readonly items: readonly ChecklistItem[];
  /** Shown under an item, such as the button that signs it off. */
  readonly action?: (item: ChecklistItem) => ReactNode;
}

function Causes({ item: { links, more } }: { readonly item: ChecklistItem }) {
  const { go } = useNavigation();
  return (
    <div className={useStyles().causes}>
      <Rows empty="">
        {links.map(({ title, detail, amount, screen, params }, position) => (
          <LinkRow
            key={position}
            title={<u>{title}</u>}
            detail={detail}
            aside={amount && <Amount of={amount} />}
            onClick={() => go(screen, params)}
          />
        ))}
      </Rows>
      {more && <Hint>And {more} more.</Hint>}
    </div>
  );
}

/** What is still open comes first. */
export function Checklist({ items, action }: ChecklistProps) {
  const styles = useStyles();
  return (
    <Rows empty="There is nothing to check.">
      {[...items.filter(isOpenItem), ...items.filter((item) => !isOpenItem(item))].map((item) => (
        <li key={item.id} className={styles.item}>
          <div className={styles.heading}>
            <span>{item.title}</span>
            <Badge className={styles.badge} appearance="tint" color={COLORS[item.status]}>
              {STATUS_WORDS[item.status]}
            </Badge>
          </div>
          {item.detail && <Hint>{item.detail}</Hint>}
          {item.signed_by && (
            <Hint>
              Signed by {item.signed_by}
              {item.signed_at && ` on ${item.signed_at.slice(0, 10)}`}
            </Hint>
          )}
          {item.links.length > 0 && <Causes item={item} />}
          {action?.(item)}
        </li>
      ))}
    </Rows>
  );
}
