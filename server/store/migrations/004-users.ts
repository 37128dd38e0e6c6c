import { define, type Migration } from '../define';

declare module '../schema' {
  interface Schema {
    user_account: { name: string; full_name: string; password: string };
    user_role: { user: string; org: string; role: string };
    token: { hash: string; user: string; used_at: string };
  }
}

export const users: Migration = (store) =>
  define(
    store,
    `
    create table user_account (name text not null primary key, full_name text not null, password text not null);
    create table user_role ("user" text not null, org text not null, role text not null, primary key ("user", org, role));
    create table token (hash text not null primary key, "user" text not null, used_at text not null);
  `,
  );
