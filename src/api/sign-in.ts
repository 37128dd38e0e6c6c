import { z } from 'zod';
import { endpoint } from './endpoint';
import { ROLES } from './roles';

const siteSchema = z.object({
  id: z.string(),
  book: z.string(),
  today: z.string(),
  /** Listed only in demo mode, to a caller on loopback. */
  demoUsers: z.array(z.object({ name: z.string(), fullName: z.string() })),
});

const userSchema = z.object({
  name: z.string(),
  fullName: z.string(),
  organizations: z.array(z.object({ code: z.string(), name: z.string(), roles: z.array(z.enum(ROLES)) })),
});

const signedInSchema = z.object({ token: z.string(), user: userSchema });

export type SiteInfo = z.output<typeof siteSchema>;
export type User = z.output<typeof userSchema>;
export type SignedIn = z.output<typeof signedInSchema>;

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
    body: z.object({ name: z.string().max(200), password: z.string().max(1000) }),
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
  me: endpoint({
    method: 'GET',
    path: '/me',
    rule: 'signed-in',
    summary: 'The signed-in user, with organizations and roles',
    response: userSchema,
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
