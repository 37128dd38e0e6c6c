// A site is one database with its book. Every service works inside a Context that the site opens for it.
import type { Role } from '../src/api/roles';
import type { Book } from '../src/books/book';
import type { IsoDate } from '../src/calendar/dates';
import type { Clock } from './clock';
import { readOrganization, type Organization } from './organizations/organizations';
import { refusal } from './refusal';
import type { Database, Store } from './store/store';
import type { SecretBox } from './tables/secret-box';

export interface Actor {
  readonly name: string;
  /** The command line and the server's own schedule: every right, and no two-person rule. */
  readonly operator: boolean;
  readonly roles: Readonly<Record<string, readonly Role[]>>;
}

export const OPERATOR: Actor = { name: '(operator)', operator: true, roles: {} };

export interface Caller {
  readonly actor: Actor;
  readonly org: string;
}

export interface Context extends Caller {
  readonly site: Site;
  readonly store: Store;
  readonly book: Book;
  readonly organization: Organization;
  readonly today: IsoDate;
  /** The moment, in ISO 8601 UTC. */
  readonly now: string;
  /** The organizations whose locks the transaction holds. Absent in a read. */
  readonly locked?: ReadonlySet<string>;
}

class LocksNeeded extends Error {
  constructor(readonly orgs: readonly string[]) {
    super('The write must start again with more locks.');
  }
}

/**
 * Call before a write reads another organization's books. Locks are only ever taken at the start and in order,
 * so when one is missing the write is undone and run again from the top.
 */
export function needLocks({ locked, store }: Context, orgs: readonly string[]): void {
  if (locked && store.kind !== 'sqlite' && orgs.some((org) => !locked.has(org))) throw new LocksNeeded(orgs);
}

export function hasRole({ actor, org }: Caller, role: Role): boolean {
  const roles = actor.roles[org] ?? [];
  return actor.operator || roles.includes(role) || (role === 'view' && roles.length > 0);
}

export function requireRole(caller: Caller, role: Role): void {
  if (!hasRole(caller, role))
    throw refusal(
      'S03',
      `${caller.actor.name} does not have the ${role} role in organization ${caller.org}.`,
    );
}

export interface SiteFacts {
  /** Random. It tells one set of books from another at the same address. */
  readonly id: string;
  readonly book: Book;
  readonly demo: boolean;
}

export class Site {
  constructor(
    readonly database: Database,
    readonly facts: SiteFacts,
    readonly clock: Clock,
    readonly secrets: SecretBox,
  ) {}

  private async context(
    store: Store,
    { actor, org }: Caller,
    locked?: ReadonlySet<string>,
  ): Promise<Context> {
    const organization = await readOrganization(store, org);
    return {
      site: this,
      store,
      book: this.facts.book,
      actor,
      org,
      organization,
      today: this.clock.today(),
      now: this.clock.now().toISOString(),
      locked,
    };
  }

  read<Result>(caller: Caller, work: (context: Context) => Promise<Result>): Promise<Result> {
    return this.database.read(async (store) => work(await this.context(store, caller)));
  }

  /** One transaction under the organization's lock. `work` may run more than once: see `needLocks`. */
  async write<Result>(caller: Caller, work: (context: Context) => Promise<Result>): Promise<Result> {
    const locked = new Set([caller.org]);
    for (;;) {
      try {
        return await this.database.write([...locked], async (store) =>
          work(await this.context(store, caller, locked)),
        );
      } catch (error) {
        if (!(error instanceof LocksNeeded)) throw error;
        for (const org of error.orgs) locked.add(org);
      }
    }
  }

  close(): Promise<void> {
    return this.database.close();
  }
}
