import { Button, Subtitle2 } from '@fluentui/react-components';
import { useState } from 'react';
import { explainTc, findTcs, pairsText, type TcExplanation } from '../../src/explaining/tc';
import { Column, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { TextField } from '../parts/text-field';

function Explained({ tc: { code, title, sections, related } }: { readonly tc: TcExplanation }) {
  const { go } = useNavigation();
  return (
    <Column>
      <Subtitle2>
        {code} {title}
      </Subtitle2>
      {sections.map((section) => (
        <Section key={section.title} title={section.title}>
          <ul style={{ margin: 0, paddingLeft: 18 }}>
            {section.sentences.map((sentence, place) => (
              <li key={place}>{sentence}</li>
            ))}
          </ul>
        </Section>
      ))}
      {related.length > 0 && (
        <Section title="Related TCs">
          <Rows empty="It names no other.">
            {related.map((other, place) => (
              <LinkRow
                key={place}
                title={`${other.code} ${other.title}`}
                onClick={() => go('tc', { code: other.code })}
              />
            ))}
          </Rows>
        </Section>
      )}
      <Button onClick={() => go('record', { table: 'tc', key: code })}>See its full profile</Button>
    </Column>
  );
}

export function Tc({ params: { code = '', search = code } }: ScreenProps) {
  const { book, books } = useBooks();
  const { go, replace } = useNavigation();
  const [typed, setTyped] = useState(search);
  const explained = explainTc(book, books.tables, code);
  if (explained) return <Explained tc={explained} />;
  const choose = (chosen: string) => {
    // Back then returns to this search.
    replace('tc', { search: typed });
    go('tc', { code: chosen });
  };
  return (
    <Column>
      <TextField
        label="Find a TC"
        type="search"
        placeholder="Code, title or account"
        value={typed}
        onChange={setTyped}
      />
      <Rows empty="No TC has those words in its title or accounts.">
        {findTcs(book, books.tables, typed).map(({ code: found = '', title }) => (
          <LinkRow
            key={found}
            title={
              <>
                <b>{found}</b> {title}
              </>
            }
            detail={`Debit / credit: ${pairsText(book, books.tables, found)}`}
            onClick={() => choose(found)}
          />
        ))}
      </Rows>
    </Column>
  );
}
