import { z } from 'zod';
import { endpoint } from './endpoint';
import { ROLES } from './roles';

export const SHORTEST_PASSWORD = 12;

/** The browser channel on which the provider's answer goes from the pop-up to the pane. */
export const PROVIDER_CHANNEL = 'fundsheet-sign-in';

const siteSchema = z.object({
  id: z.string(),
  book: z.string(),
  today: z.string(),
  /** Listed only in demo mode, to a caller on loopback. */
  demoUsers: z.array(z.object({ name: z.string(), fullName: z.string(), roles: z.array(z.enum(ROLES)) })),
  /** What users call the site's OpenID Connect provider, if it has one. */
  provider: z.string().optional(),
});

const userSchema = z.object({
  name: z.string(),
  fullName: z.string(),
  organizations: z.array(z.object({ code: z.string(), name: z.string(), roles: z.array(z.enum(ROLES)) })),
});

const signedInSchema = z.object({
  token: z.string(),
  user: userSchema,
  mustChangePassword: z
    .enum(['first', 'expired'])
    .optional()
    .describe('Until the password is changed, the token can only change it or sign out'),
});

const password = z.string().max(1000);

export type SiteInfo = z.output<typeof siteSchema>;
export type User = z.output<typeof userSchema>;
export type SignedIn = z.output<typeof signedInSchema>;

// None of these takes an idempotency key, so no fingerprint of a password or token is ever stored.
export const signInApi = {
  site: endpoint({
    method: 'GET',
    path: '/site',
    rule: 'public',
    summary: 'The rule book and the books’ date',
    response: siteSchema,
  }),
  signIn: endpoint({
    method: 'POST',
    path: '/sign-in',
    rule: 'public',
    summary: 'Exchange a name and password for a bearer token',
    body: z.object({ name: z.string().max(200), password }),
    response: signedInSchema,
  }),
  signInToDemo: endpoint({
    method: 'POST',
    path: '/sign-in/demo',
    rule: 'public',
    summary: 'Sign in as a demo user: only in demo mode, and only on loopback',
    body: z.object({ name: z.string().max(200) }),
    response: signedInSchema,
  }),
  startWithProvider: endpoint({
    method: 'POST',
    path: '/sign-in/provider',
    rule: 'public',
    summary: 'Begin an OpenID Connect sign-in: the path to open, and a ticket to keep',
    body: z.object({ window: z.enum(['dialog', 'pop-up']) }),
    response: z.object({ path: z.string(), ticket: z.string() }),
  }),
  finishWithProvider: endpoint({
    method: 'POST',
    path: '/sign-in/provider/finish',
    rule: 'public',
    summary: 'Exchange the ticket and the provider’s answer for a bearer token',
    body: z.object({ ticket: z.string().max(200), answer: z.string().max(10_000) }),
    response: signedInSchema,
  }),
  me: endpoint({
    method: 'GET',
    path: '/me',
    rule: 'signed-in',
    summary: 'The signed-in user, with organizations and roles',
    response: userSchema,
  }),
  passwordStatus: endpoint({
    method: 'GET',
    path: '/me/password',
    rule: 'signed-in',
    summary: 'Whether the user has a password, and the days until it expires',
    response: z.object({ hasPassword: z.boolean(), daysLeft: z.number().optional() }),
  }),
  changePassword: endpoint({
    method: 'POST',
    path: '/me/password',
    rule: 'signed-in',
    summary: 'Change the password, and end the user’s other tokens',
    body: z.object({ current: password, chosen: password }),
    response: z.object({}),
  }),
  signOut: endpoint({
    method: 'POST',
    path: '/sign-out',
    rule: 'signed-in',
    summary: 'End this token',
    body: z.object({}),
    response: z.object({}),
  }),
};
