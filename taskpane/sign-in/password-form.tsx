import { Button, Field, Input } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { SHORTEST_PASSWORD } from '../../src/api/sign-in';
import { Failure } from '../parts/failure';
import { Form } from './form';

interface PasswordFormProps {
  /** The present password, when the user has only just typed it. */
  readonly known?: string;
  readonly change: (passwords: { current: string; chosen: string }) => Promise<unknown>;
}

export function PasswordForm({ known, change }: PasswordFormProps) {
  const [current, setCurrent] = useState(known ?? '');
  const [chosen, setChosen] = useState('');
  const [again, setAgain] = useState('');
  const changing = useMutation({
    mutationFn: () =>
      chosen === again
        ? change({ current, chosen })
        : Promise.reject(new Error('The two new passwords differ. Type them again.')),
  });
  return (
    <Form onSubmit={() => changing.mutate()}>
      {known === undefined && (
        <Field label="Present password">
          <Input
            type="password"
            required
            autoComplete="current-password"
            value={current}
            onChange={(_, { value }) => setCurrent(value)}
          />
        </Field>
      )}
      <Field
        label="New password"
        hint={`At least ${SHORTEST_PASSWORD} characters. A few unrelated words work well.`}
      >
        <Input
          type="password"
          required
          autoComplete="new-password"
          value={chosen}
          onChange={(_, { value }) => setChosen(value)}
        />
      </Field>
      <Field label="New password again">
        <Input
          type="password"
          required
          autoComplete="new-password"
          value={again}
          onChange={(_, { value }) => setAgain(value)}
        />
      </Field>
      <Failure error={changing.error} />
      <Button type="submit" appearance="primary" disabled={changing.isPending}>
        Change password
      </Button>
    </Form>
  );
}
