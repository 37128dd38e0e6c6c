import { Button, Field, Input, Textarea } from '@fluentui/react-components';
import { Fragment, useState } from 'react';
import { newsApi } from '../../src/api/users';
import { Failure, Loaded } from '../parts/failure';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { Form } from '../sign-in/form';
import { NewsText } from './news-item';

const BLANK = { title: '', body: '', until: '' };

function PostNews() {
  const [item, setItem] = useState(BLANK);
  const posting = useWrite(newsApi.post);
  return (
    <Section title="Post news">
      <Form onSubmit={() => posting.mutate({ body: item }, { onSuccess: () => setItem(BLANK) })}>
        <Field label="Headline">
          <Input
            required
            maxLength={100}
            value={item.title}
            onChange={(_, { value }) => setItem({ ...item, title: value })}
          />
        </Field>
        <Field label="Text">
          <Textarea
            rows={4}
            maxLength={2000}
            value={item.body}
            onChange={(_, { value }) => setItem({ ...item, body: value })}
          />
        </Field>
        <Field label="Last day to show it" hint="Leave it blank to show it until it is taken down.">
          <Input
            type="date"
            value={item.until}
            onChange={(_, { value }) => setItem({ ...item, until: value })}
          />
        </Field>
        <Failure error={posting.error} />
        <Button type="submit" appearance="primary" disabled={posting.isPending}>
          Post
        </Button>
      </Form>
    </Section>
  );
}

export default function NewsDesk() {
  const isOfficer = usePane().client.can('security');
  const removing = useWrite(newsApi.remove);
  return (
    <Column>
      <Loaded query={useRead(newsApi.list)}>
        {(items) =>
          items.length === 0 ? (
            <Hint>There is no news.</Hint>
          ) : (
            items.map((item) => (
              <Fragment key={item.id}>
                <NewsText item={item} />
                {isOfficer && (
                  <Buttons>
                    <Button
                      size="small"
                      aria-label={`Take down ${item.title}`}
                      onClick={() => removing.mutate({ params: { id: item.id } })}
                    >
                      Take down
                    </Button>
                  </Buttons>
                )}
              </Fragment>
            ))
          )
        }
      </Loaded>
      <Failure error={removing.error} />
      {isOfficer && <PostNews />}
    </Column>
  );
}
