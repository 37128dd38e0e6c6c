// The state systems' command codes and screen numbers, for screens that do not list their own.
import type { ScreenParams } from '../shell/screen';

type Leading = readonly [codes: string, screen: string, params?: ScreenParams];

const LEADS: readonly Leading[] = [
  ['C 501 504 505', 'new-batch'],

  ['B', 'new-batch', { tag: 'claim-schedule' }],
  ['502', 'keying'],
  ['C.2 511 520', 'batches'],
  ['540', 'batches', { status: 'suspended' }],
  ['D', 'news'],
  ['E', 'reconcile'],
  ['F', 'cycle'],
  ['G G.3', 'reports'],
  ['H 37', 'documents'],

  ['27', 'table', { table: 'project' }],
  ['34 51 52', 'table', { table: 'vendor' }],
  ['I.99.3', 'table', { table: 'check_message' }],
  ['20', 'table', { table: 'appropriation' }],
  ['24', 'table', { table: 'index' }],
  ['26', 'table', { table: 'pca' }],
  ['28A', 'table', { table: 'tc' }],
  ['29', 'table', { table: 'grant' }],
  ['550', 'table', { table: 'recurring' }],
  ['D10 D11', 'table', { table: 'object' }],
  ['D23', 'table', { table: 'fund' }],
  ['D31', 'table', { table: 'account' }],
];

export const STANDARD_COMMANDS = new Map(
  LEADS.flatMap(([codes, screen, params = {}]) =>
    codes.split(' ').map((code) => [code, { screen, params }] as const),
  ),
);
