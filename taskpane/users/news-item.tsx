import type { NewsItem } from '../../src/api/users';
import { Hint } from '../parts/layout';
import { momentText } from '../parts/moments';

export function NewsText({ item: { title, body, user, at } }: { readonly item: NewsItem }) {
  return (
    <article style={{ overflowWrap: 'anywhere' }}>
      <b>{title}</b>
      <div style={{ whiteSpace: 'pre-line' }}>{body}</div>
      <Hint>
        {user} · {momentText(at)}
      </Hint>
    </article>
  );
}
