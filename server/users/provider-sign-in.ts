// Signing in through OpenID Connect: the code flow with PKCE.
//
// The pane keeps a random ticket, from which the state, the nonce and the PKCE verifier are derived. The provider's
// answer goes to the pane, and is worth nothing without that ticket. So no cookie is needed and nothing is stored,
// and any of a site's servers can finish what another began.
import { createHmac, randomBytes } from 'node:crypto';
import type { Client } from 'openid-client';
import type { SignedIn } from '../../src/api/sign-in';
import { refusal } from '../refusal';
import type { Site } from '../site';
import { limited } from './attempts';
import { isRevokedEverywhere } from './password-sign-in';
import { PROVIDER_PATHS, type ProviderSettings } from './provider-settings';
import { logAccount, writeUsers } from './security-log';
import { admit } from './tokens';

export type SignInWindow = 'dialog' | 'pop-up';

export interface Challenge {
  readonly state: string;
  readonly nonce: string;
  readonly code_challenge: string;
}

const derived = (ticket: string, purpose: string) =>
  createHmac('sha256', ticket).update(purpose).digest('base64url');

/** A ticket and its state both begin with the kind of window, which tells the last page how to reach the pane. */
const windowOf = (ticketOrState: string): SignInWindow =>
  ticketOrState.startsWith('dialog.') ? 'dialog' : 'pop-up';

export const isForDialog = (state: string) => windowOf(state) === 'dialog';

const checksOf = (ticket: string) => ({
  state: `${windowOf(ticket)}.${derived(ticket, 'state')}`,
  nonce: derived(ticket, 'nonce'),
  code_verifier: derived(ticket, 'verifier'),
});

const reasonOf = (error: unknown) => (error instanceof Error ? error.message : String(error)).slice(0, 300);

export class Provider {
  private discovered: Client | undefined;

  constructor(readonly settings: ProviderSettings) {}

  private async client(): Promise<Client> {
    if (this.discovered) return this.discovered;
    const { issuer, clientId, clientSecret, redirectUri } = this.settings;
    const { Issuer } = await import('openid-client');
    const found = await Issuer.discover(issuer).catch((error: unknown) => {
      throw refusal('S10', `The sign-in provider cannot be reached: ${reasonOf(error)}`);
    });
    return (this.discovered = new found.Client({
      client_id: clientId,
      client_secret: clientSecret,
      redirect_uris: [redirectUri],
      response_types: ['code'],
    }));
  }

  /** The path is our own, since an Office dialog must start at the add-in's origin. */
  async start(window: SignInWindow): Promise<{ path: string; ticket: string }> {
    // A provider that is down is reported in the pane, before any window opens.
    await this.client();
    const { generators } = await import('openid-client');
    const ticket = `${window}.${randomBytes(32).toString('base64url')}`;
    const { state, nonce, code_verifier } = checksOf(ticket);
    const query = new URLSearchParams({
      state,
      nonce,
      code_challenge: generators.codeChallenge(code_verifier),
    });
    return { ticket, path: `${PROVIDER_PATHS.leave}?${query.toString()}` };
  }

  async authorizationUrl(challenge: Challenge): Promise<string> {
    return (await this.client()).authorizationUrl({
      ...challenge,
      code_challenge_method: 'S256',
      scope: 'openid profile',
    });
  }

  private async identity(ticket: string, answer: string): Promise<string> {
    const { redirectUri, claim } = this.settings;
    const client = await this.client();
    const tokens = await client
      .callback(redirectUri, client.callbackParams(`${redirectUri}?${answer}`), {
        ...checksOf(ticket),
        response_type: 'code',
      })
      .catch((error: unknown) => {
        throw refusal('S10', `The provider did not sign you in: ${reasonOf(error)}`);
      });
    const id = tokens.id_token && tokens.claims()[claim];
    if (typeof id !== 'string' || id === '')
      throw refusal('S10', `The provider’s ID token has no ${claim} claim.`);
    return id;
  }

  /** Only a user whom an officer has linked to this identity gets in. */
  finish(
    site: Site,
    { ticket, answer }: { readonly ticket: string; readonly answer: string },
    address: string,
  ): Promise<SignedIn> {
    return limited(site, { address }, async () => {
      const id = await this.identity(ticket, answer);
      const signedIn = await writeUsers(site, async (store, now) => {
        const account = await store.db
          .selectFrom('user_account')
          .select('name')
          .where('provider_id', '=', id)
          .executeTakeFirst();
        if (account && !(await isRevokedEverywhere(store, account.name)))
          return admit(store, now, { name: account.name, by: 'Through the provider', address });
        const detail = account ? 'The user is revoked' : `No user is linked to provider ID ${id}`;
        return logAccount(store, now, '', { event: 'sign-in-refused', user: account?.name, detail, address });
      });
      if (!signedIn)
        throw refusal('S05', 'The provider knows you, but you have no access to Fundsheet.', {
          remedy: `Ask your security officer to add you, with provider ID ${id}`,
        });
      return signedIn;
    });
  }
}
