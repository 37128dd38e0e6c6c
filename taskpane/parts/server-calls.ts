import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import type { Endpoint } from '../../src/api/endpoint';
import { newId, Unreachable, type CallOptions } from '../../src/client/api';
import { useClientState, usePane } from '../shell/pane-context';

/** Reads from the server, and reads again after any write. */
export function useRead<Declared extends Endpoint>(
  declared: Declared,
  options: CallOptions<Declared> = {},
  enabled = true,
) {
  const { client } = usePane();
  const { org, user } = useClientState();
  return useQuery({
    queryKey: [user?.name, org, declared.method, declared.path, options],
    queryFn: ({ signal }) => client.api.call(declared, { ...options, signal }),
    enabled,
  });
}

/** Writes to the server. A double click, or a retry after a lost answer, carries the same key and is done once. */
export function useWrite<Declared extends Endpoint>(declared: Declared) {
  const { client } = usePane();
  const queries = useQueryClient();
  const unanswered = useRef<{ content: string; key: string }>(undefined);
  return useMutation({
    async mutationFn(options: CallOptions<Declared>) {
      const content = JSON.stringify(options);
      if (unanswered.current?.content !== content) unanswered.current = { content, key: newId() };
      try {
        const answer = await client.api.call(declared, { key: unanswered.current.key, ...options });
        // The write is done whether or not the refresh succeeds.
        await Promise.allSettled([client.sync(), queries.invalidateQueries()]);
        unanswered.current = undefined;
        return answer;
      } catch (error) {
        if (!(error instanceof Unreachable)) unanswered.current = undefined;
        throw error;
      }
    },
  });
}
