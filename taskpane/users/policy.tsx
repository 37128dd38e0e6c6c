import { Button, Checkbox, Field, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { POLICY, POLICY_NAMES, userApi, type PolicySettings } from '../../src/api/users';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Hint } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { Form } from '../sign-in/form';

export default function PolicyScreen() {
  const [edited, setEdited] = useState<Partial<PolicySettings>>({});
  const saving = useWrite(userApi.setPolicy);
  const changed = Object.keys(edited).length > 0;
  return (
    <Loaded query={useRead(userApi.policy)}>
      {(policy) => (
        <Form onSubmit={() => saving.mutate({ body: edited }, { onSuccess: () => setEdited({}) })}>
          <Hint>A user of several organizations is held to the strictest of their settings.</Hint>
          {POLICY_NAMES.map((name) =>
            name === 'password-reuse' ? (
              <Checkbox
                key={name}
                label={POLICY[name].title}
                checked={(edited[name] ?? policy[name]) === 'yes'}
                onChange={(_, { checked }) => setEdited({ ...edited, [name]: checked ? 'yes' : 'no' })}
              />
            ) : (
              <Field
                key={name}
                label={POLICY[name].title}
                hint={`Takes ${POLICY[name].values}. Standard: ${POLICY[name].default}.`}
              >
                <Input
                  required
                  maxLength={20}
                  value={edited[name] ?? policy[name]}
                  onChange={(_, { value }) => setEdited({ ...edited, [name]: value })}
                />
              </Field>
            ),
          )}
          <Failure error={saving.error} />
          {saving.isSuccess && !changed && <Notice intent="success">The policy is saved.</Notice>}
          <Button type="submit" appearance="primary" disabled={!changed || saving.isPending}>
            Save policy
          </Button>
        </Form>
      )}
    </Loaded>
  );
}
