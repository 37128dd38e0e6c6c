import { postgresPrograms, startPostgres } from './postgres.js';

/** `FUNDSHEET_TEST_POSTGRES` may name a running server on loopback, or be `off`. */
export default async function setUp() {
  if (process.env.FUNDSHEET_TEST_POSTGRES) return;
  if (postgresPrograms()) {
    globalThis.postgres = await startPostgres();
    process.env.FUNDSHEET_TEST_POSTGRES = globalThis.postgres.url;
  } else if (process.env.CI) {
    throw new Error('PostgreSQL is not installed, and CI must test on it.');
  } else {
    console.warn('\nPostgreSQL is not installed (no initdb was found), so its tests are skipped.');
  }
}
