// What every command shares: the common options, the books, and how results are shown.
import { isIsoDate } from '../../src/calendar/dates';
import { findingText, type Finding } from '../../src/edits/finding';
import { organizationNamed } from '../../src/posting/edit-line';
import { clockOn, systemClock, type Clock } from '../clock';
import { openSite, type Location } from '../open-site';
import { listOrganizations } from '../organizations/organizations';
import { refusal } from '../refusal';
import { OPERATOR, type Caller, type Context, type Site } from '../site';
import type { Command } from 'commander';

export interface CommonOptions {
  readonly data?: string;
  readonly database?: string;
  readonly org?: string;
  readonly today?: string;
  readonly json?: boolean;
}

export interface Streams {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
}

/** Adds a group of commands to the program. */
export type Commands = (program: Command, terminal: Terminal) => void;

const MOST_FINDINGS_SHOWN = 1000;

export function findingsText(findings: readonly Finding[]): string {
  const lines = findings
    .slice(0, MOST_FINDINGS_SHOWN)
    .map((found) => `${findingText(found)}\n    ${found.remedy}\n`);
  return (
    lines.join('') +
    (findings.length > MOST_FINDINGS_SHOWN
      ? `and ${findings.length - MOST_FINDINGS_SHOWN} more: --json lists them all.\n`
      : '')
  );
}

export class Terminal {
  /** 0: done. 1: refused. 2: wrong usage or an unreadable file. */
  exitCode = 0;

  constructor(
    readonly options: () => CommonOptions,
    readonly streams: Streams,
    readonly environment: NodeJS.ProcessEnv,
  ) {}

  location(): Location {
    const { data, database } = this.options();
    if (data && database) throw refusal('Q02', 'Give --data or --database, not both.');
    const { FUNDSHEET_DATA, FUNDSHEET_DATABASE_URL } = this.environment;
    if (data) return { data };
    const url = database ?? FUNDSHEET_DATABASE_URL;
    if (url) return { database: url };
    if (FUNDSHEET_DATA) return { data: FUNDSHEET_DATA };
    throw refusal('Q02', 'No books were named.', {
      remedy: 'Give --data DIR or --database URL, or set FUNDSHEET_DATA.',
    });
  }

  clock(): Clock {
    const { today } = this.options();
    if (today !== undefined && !isIsoDate(today))
      throw refusal('Q02', `--today takes a real date as YYYY-MM-DD, not "${today}".`);
    return today ? clockOn(today) : systemClock;
  }

  async withSite<Result>(work: (site: Site) => Promise<Result>): Promise<Result> {
    const site = await openSite(this.location(), this.clock());
    try {
      return await work(site);
    } finally {
      await site.close();
    }
  }

  /** The organization that `--org` names, or all of them. */
  async organizations(site: Site): Promise<string[]> {
    const codes = (await site.database.read(listOrganizations)).map(({ code }) => code);
    const { org } = this.options();
    const named = org === undefined ? undefined : organizationNamed(org, codes);
    if (org !== undefined && !named)
      throw refusal('Q02', `There is no organization ${org}.`, { remedy: `Use one of ${codes.join(', ')}.` });
    return named ? [named] : codes;
  }

  async caller(site: Site): Promise<Caller> {
    const [org = '', ...others] = await this.organizations(site);
    if (others.length > 0)
      throw refusal('Q02', 'These books hold several organizations.', {
        remedy: `Give --org and one of ${[org, ...others].join(', ')}.`,
      });
    return { actor: OPERATOR, org };
  }

  read<Result>(work: (context: Context) => Promise<Result>): Promise<Result> {
    return this.withSite(async (site) => site.read(await this.caller(site), work));
  }

  write<Result>(work: (context: Context) => Promise<Result>): Promise<Result> {
    return this.withSite(async (site) => site.write(await this.caller(site), work));
  }

  /** Shows a result as JSON or as text, whichever was asked for. */
  show(json: unknown, text: string): void {
    this.streams.stdout.write(
      this.options().json
        ? `${JSON.stringify(json)}\n`
        : text === '' || text.endsWith('\n')
          ? text
          : `${text}\n`,
    );
  }

  progress(text: string): void {
    this.streams.stderr.write(`${text}\n`);
  }
}
