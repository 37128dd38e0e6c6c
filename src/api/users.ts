import { z } from 'zod';
import { endpoint } from './endpoint';
import { ROLES } from './roles';

export const LONGEST_IDLE_MINUTES = 10_080;

export const POLICY = {
  'lock-out-tries': {
    title: 'Wrong passwords before lock-out',
    default: '3',
    values: 'a number from 1 to 20, or off',
  },
  'password-days': {
    title: 'Days until a password expires',
    default: '90',
    values: 'a number from 1 to 999, or off',
  },
  'password-reuse': { title: 'A former password may be chosen again', default: 'no', values: 'yes or no' },
  'idle-minutes': {
    title: 'Idle minutes before sign-out',
    default: '480',
    values: `a number from 5 to ${LONGEST_IDLE_MINUTES}`,
  },
} as const;

export type PolicyName = keyof typeof POLICY;
export const POLICY_NAMES = Object.keys(POLICY) as [PolicyName, ...PolicyName[]];

export const SECURITY_EVENTS = {
  'signed-in': 'Signed in',
  'sign-in-refused': 'Sign-in refused',
  'signed-out': 'Signed out',
  locked: 'Locked out',
  unlocked: 'Unlocked',
  'password-changed': 'Password changed',
  'password-reset': 'Password reset',
  added: 'User added',
  'roles-changed': 'Roles changed',
  linked: 'Provider link changed',
  revoked: 'Access revoked',
  'policy-changed': 'Policy changed',
  'bank-change-asked': 'Bank change asked for',
  'bank-change-approved': 'Bank change approved',
  'bank-change-rejected': 'Bank change rejected',
  'key-changed': 'Encryption key changed',
} as const;

export type SecurityEvent = keyof typeof SECURITY_EVENTS;
const eventSchema = z.enum(Object.keys(SECURITY_EVENTS) as [SecurityEvent, ...SecurityEvent[]]);

/** PostgreSQL cannot store a NUL, and a line break would forge a line of the printed log. */
const line = (length: number) =>
  z
    .string()
    .max(length)
    .regex(/^\P{Cc}*$/u, 'must be one line of text');
const roles = z.array(z.enum(ROLES));

const memberSchema = z.object({
  name: z.string(),
  fullName: z.string(),
  roles,
  status: z.enum(['active', 'first-password', 'expired', 'locked', 'revoked']),
  hasPassword: z.boolean(),
  providerId: z.string(),
  signedInAt: z.string(),
  /** The other organizations that the user belongs to. */
  elsewhere: z.array(z.string()),
});

const logEntrySchema = z.object({
  id: z.number(),
  at: z.string(),
  actor: z.string(),
  event: eventSchema,
  user: z.string(),
  detail: z.string(),
  address: z.string(),
});

const logQuerySchema = z.object({
  user: line(100).optional(),
  event: eventSchema.optional(),
  before: z.coerce
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .optional()
    .describe('The id of the last entry of the page before'),
});

const firstPasswordSchema = z.object({
  password: z
    .string()
    .optional()
    .describe('Given once and never stored, so a repeat of the request lacks it'),
});

const policySchema = z.record(z.enum(POLICY_NAMES), z.string());
const newsSchema = z.object({
  id: z.string(),
  at: z.string(),
  user: z.string(),
  title: z.string(),
  body: z.string(),
  until: z.string(),
});
const masksSchema = z.object({ routing: z.string(), account: z.string() });
const bankChangeSchema = z.object({
  id: z.string(),
  vendor: z.string(),
  name: z.string(),
  at: z.string(),
  user: z.string(),
  before: masksSchema,
  after: masksSchema,
});

export type Member = z.output<typeof memberSchema>;
export type LogEntry = z.output<typeof logEntrySchema>;
export type LogQuery = z.output<typeof logQuerySchema>;
export type PolicySettings = z.output<typeof policySchema>;
export type NewsItem = z.output<typeof newsSchema>;
export type WaitingBankChange = z.output<typeof bankChangeSchema>;

const nothing = z.object({});
const officerReads = { method: 'GET', rule: 'security' } as const;
const officerWrites = {
  method: 'POST',
  rule: 'security',
  writes: true,
  body: nothing,
  response: nothing,
} as const;

export const userApi = {
  list: endpoint({
    ...officerReads,
    path: '/orgs/:org/users',
    summary: 'The organization’s users',
    response: z.array(memberSchema),
  }),
  add: endpoint({
    ...officerWrites,
    path: '/orgs/:org/users',
    summary: 'Add a user, with a first password or a link to the sign-in provider',
    body: z.object({
      name: line(200),
      fullName: line(100),
      roles,
      providerId: line(255).optional(),
      samePerson: z
        .boolean()
        .optional()
        .describe('Confirms that this is the user of that name in another organization'),
    }),
    response: firstPasswordSchema,
  }),
  setRoles: endpoint({
    ...officerWrites,
    path: '/orgs/:org/users/:name/roles',
    summary: 'Replace a user’s roles, or bring back a revoked user',
    body: z.object({ roles }),
  }),
  unlock: endpoint({ ...officerWrites, path: '/orgs/:org/users/:name/unlock', summary: 'End a lock-out' }),
  reset: endpoint({
    ...officerWrites,
    path: '/orgs/:org/users/:name/reset',
    summary: 'Give a user a new first password, and end their tokens',
    response: firstPasswordSchema,
  }),
  link: endpoint({
    ...officerWrites,
    path: '/orgs/:org/users/:name/link',
    summary: 'Link a user to an identity at the sign-in provider. Blank unlinks',
    body: z.object({ providerId: line(255) }),
  }),
  revoke: endpoint({
    ...officerWrites,
    path: '/orgs/:org/users/:name/revoke',
    summary: 'Take away a user’s roles here, and end their tokens',
  }),
  policy: endpoint({
    ...officerReads,
    path: '/orgs/:org/security-policy',
    summary: 'The sign-in policy',
    response: policySchema,
  }),
  setPolicy: endpoint({
    ...officerWrites,
    path: '/orgs/:org/security-policy',
    summary: 'Change settings of the sign-in policy',
    body: z.partialRecord(z.enum(POLICY_NAMES), line(20)),
    response: policySchema,
  }),
  log: endpoint({
    ...officerReads,
    path: '/orgs/:org/security-log',
    summary: 'The security log, newest first, a page at a time',
    query: logQuerySchema,
    response: z.object({ entries: z.array(logEntrySchema), more: z.boolean() }),
  }),
};

export const newsApi = {
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/news',
    rule: 'view',
    summary: 'Current news, newest first',
    response: z.array(newsSchema),
  }),
  post: endpoint({
    ...officerWrites,
    path: '/orgs/:org/news',
    summary: 'Post news to the home screen',
    body: z.object({
      title: line(100),
      body: z
        .string()
        .max(2000)
        .regex(/^[^\0]*$/),
      until: line(10).describe('The last day to show it, or blank'),
    }),
  }),
  remove: endpoint({ ...officerWrites, path: '/orgs/:org/news/:id/remove', summary: 'Take news down' }),
};

const decision = {
  method: 'POST',
  rule: 'tables',
  writes: true,
  body: z.object({ ids: z.array(line(50)).min(1).max(1000) }),
  response: nothing,
} as const;

export const bankChangeApi = {
  list: endpoint({
    method: 'GET',
    path: '/orgs/:org/bank-changes',
    rule: 'tables',
    summary: 'The oldest changes of vendors’ bank accounts that wait for a second person, masked',
    response: z.object({ changes: z.array(bankChangeSchema), total: z.number(), fromOthers: z.number() }),
  }),
  approve: endpoint({
    ...decision,
    path: '/orgs/:org/bank-changes/approve',
    summary: 'Approve bank account changes that someone else asked for',
  }),
  reject: endpoint({
    ...decision,
    path: '/orgs/:org/bank-changes/reject',
    summary: 'Reject or withdraw bank account changes',
  }),
};
