// What a release offered must keep working. `npm run freeze` adds what is new to interface.txt, and refuses a break.
import { readFileSync, writeFileSync } from 'node:fs';
import { openBooks } from '../support/books';
import { serve } from '../support/server';
import { breaks, offered } from './offered';

const FILE = 'test/frozen/interface.txt';
const frozen = () => readFileSync(FILE, 'utf8').split('\n').filter(Boolean);

test('every frozen route, command, formula, report and column is still offered, and all that is offered is frozen', async () => {
  const { origin } = await serve((await openBooks()).site);
  const now = offered(await (await fetch(`${origin}/api/v1/openapi.json`)).json());
  expect(breaks(frozen(), now)).toEqual([]);
  if (process.env.npm_lifecycle_event === 'freeze') writeFileSync(FILE, `${now.join('\n')}\n`);
  expect(now).toEqual(frozen());
});

test('a lost flag and a new demand are breaks, while a new flag, a dropped demand and a new command are not', () => {
  const before = ['command a', 'command a needs --was', 'command a takes --lost'];
  const after = [
    'command a',
    'command a needs --now',
    'command a takes --new',
    'command b',
    'command b needs --x',
  ];
  expect(breaks(before, after)).toEqual([
    'gone: command a takes --lost',
    'new demand: command a needs --now',
  ]);
});
