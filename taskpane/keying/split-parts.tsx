import { groupedDecimal, parseCents } from '../../src/money/cents';
import { FIELD_FACTS } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { Notice } from '../parts/failure';

const CODING = ['index', 'pca', 'project', 'grant', 'fund'] as const;

/** What stored coding will make of the form's one tag, when that is several lines. */
export function SplitParts({ parts }: { readonly parts: readonly { readonly fields: KeyedFields }[] }) {
  if (parts.length < 2) return null;
  const differing = CODING.filter((field) =>
    parts.some(({ fields }) => fields[field] !== parts[0]?.fields[field]),
  );
  return (
    <Notice>
      This tag posts as {parts.length} lines:
      <ul aria-label="Parts of the split" style={{ margin: 0, paddingLeft: 18 }}>
        {parts.map(({ fields }, place) => (
          <li key={place}>
            {[
              groupedDecimal(parseCents(fields.amount ?? '') ?? 0n),
              ...differing.flatMap((field) =>
                fields[field] ? `${FIELD_FACTS[field].title} ${fields[field]}` : [],
              ),
            ].join(' · ')}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
