import { appendOnly, define, type Migration } from '../define';

declare module '../schema' {
  interface Schema {
    user_account: {
      name: string;
      full_name: string;
      /** Blank for a user who cannot sign in by password. */
      password: string;
      password_set_at: string;
      /** 1 while the password is one that an officer has seen. */
      first_password: number;
      failures: number;
      locked: number;
      provider_id: string;
      signed_in_at: string;
    };
    former_password: { user: string; password: string };
    membership: { user: string; org: string; revoked: number };
    user_role: { user: string; org: string; role: string };
    /** A `restricted` token can only change the password. */
    token: { hash: string; user: string; used_at: string; restricted: number };
    sign_in_attempt: { id: string; bucket: string; at: string };
    security_policy: { org: string; name: string; value: string };
    security_log: {
      id: number;
      org: string;
      at: string;
      actor: string;
      event: string;
      user: string;
      detail: string;
      address: string;
    };
    news: { id: string; org: string; at: string; user: string; title: string; body: string; until: string };
    bank_change: {
      org: string;
      vendor: string;
      id: string;
      at: string;
      user: string;
      masks: string;
      sealed: string;
    };
  }
}

export const users: Migration = async (store) => {
  await define(
    store,
    `
    create table user_account (
      name text not null primary key, full_name text not null, password text not null, password_set_at text not null,
      first_password integer not null, failures integer not null, locked integer not null,
      provider_id text not null, signed_in_at text not null);
    create unique index user_by_provider_id on user_account (provider_id) where provider_id <> '';
    create table former_password ("user" text not null, password text not null, primary key ("user", password));
    create table membership ("user" text not null, org text not null, revoked integer not null, primary key ("user", org));
    create table user_role ("user" text not null, org text not null, role text not null, primary key ("user", org, role));
    create table token (hash text not null primary key, "user" text not null, used_at text not null, restricted integer not null);
    create index token_by_user on token ("user");
    create table sign_in_attempt (id text not null, bucket text not null, at text not null, primary key (bucket, id));
    create table security_policy (org text not null, name text not null, value text not null, primary key (org, name));
    create table security_log (
      id integer not null primary key, org text not null, at text not null, actor text not null,
      event text not null, "user" text not null, detail text not null, address text not null);
    create index security_log_by_org on security_log (org, id);
    create table news (
      id text not null primary key, org text not null, at text not null, "user" text not null,
      title text not null, body text not null, "until" text not null);
    create table bank_change (
      org text not null, vendor text not null, id text not null, at text not null, "user" text not null,
      masks text not null, sealed text not null, primary key (org, vendor));
  `,
  );
  await appendOnly(store, 'security_log');
};
