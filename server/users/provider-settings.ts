// The site's OpenID Connect provider, as the environment describes it.
import { refusal } from '../refusal';

export const PROVIDER_PATHS = { leave: '/sign-in/leave', back: '/sign-in/back' } as const;

/** A person can change these, or be given one that another had before. */
const UNSTABLE_CLAIMS = [
  'email',
  'preferred_username',
  'upn',
  'unique_name',
  'name',
  'nickname',
  'phone_number',
];

export interface ProviderSettings {
  readonly label: string;
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
  readonly redirectUri: string;
  readonly claim: string;
}

function isSafeAddress(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  return (
    protocol === 'https:' || (protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(hostname))
  );
}

/** Undefined when the site has no provider. Settings that are half there are refused. */
export function providerSettings(environment: NodeJS.ProcessEnv): ProviderSettings | undefined {
  if (!environment.FUNDSHEET_OIDC_ISSUER) return undefined;
  const wrong = (message: string) =>
    refusal('Q02', message, { remedy: 'See OpenID Connect in docs/security.md.' });
  const required = (name: string) => {
    const value = environment[name];
    if (!value) throw wrong(`FUNDSHEET_OIDC_ISSUER is set, so ${name} must be too.`);
    return value;
  };
  const address = (name: string) => {
    if (!isSafeAddress(required(name))) throw wrong(`${name} must be an https address.`);
    return required(name);
  };
  const claim = environment.FUNDSHEET_OIDC_CLAIM || 'sub';
  if (UNSTABLE_CLAIMS.includes(claim))
    throw wrong(
      `FUNDSHEET_OIDC_CLAIM cannot be ${claim}, which can pass from one person to another. Use sub or oid.`,
    );
  return {
    label: environment.FUNDSHEET_OIDC_LABEL || 'your work account',
    issuer: address('FUNDSHEET_OIDC_ISSUER'),
    clientId: required('FUNDSHEET_OIDC_CLIENT_ID'),
    clientSecret: required('FUNDSHEET_OIDC_CLIENT_SECRET'),
    redirectUri: new URL(PROVIDER_PATHS.back, address('FUNDSHEET_OIDC_SITE_URL')).href,
    claim,
  };
}
