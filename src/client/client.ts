// The browser's connection to one server: who is signed in, whether the server answers, and the cached books.
import type { Role } from '../api/roles';
import { signInApi, type SignedIn, type SiteInfo, type User } from '../api/sign-in';
import type { Book } from '../books/book';
import { bookNamed } from '../books/books';
import { Api, Refused, Unreachable } from './api';
import { Outbox, type OutboxEntry } from './outbox';
import { Remembered } from './remembered';
import { StoredTables } from './stored-tables';
import { TableCache, type CachedBooks } from './table-cache';

export interface ClientState {
  readonly starting: boolean;
  readonly online: boolean;
  /** Storage is blocked or full, so the cache and the outbox will not survive a reload. */
  readonly memoryOnly: boolean;
  /** Every user's entries. */
  readonly outbox: readonly OutboxEntry[];
  readonly site?: SiteInfo;
  readonly book?: Book;
  readonly user?: User;
  readonly org?: string;
  /** Its `syncedAt` gives the cache's age. */
  readonly books?: CachedBooks;
  /** Why a server that answers did not bring the cache up to date. */
  readonly syncFailure?: Error;
}

export interface ClientOptions {
  readonly origin: string;
  /** Tells apart hosts that share one browser storage. */
  readonly partition?: string;
}

interface StoredSignIn extends SignedIn {
  readonly site: SiteInfo;
}

const MILLISECONDS = {
  betweenSyncs: 30_000,
  untilARetry: 500,
  mostBetweenRetries: 5000,
  forAnAnswer: 15_000,
};

export class Client {
  readonly api: Api;
  readonly outbox: Outbox;
  /** For preferences. They outlast signing out, so nothing from the books belongs here. */
  readonly remembered: Remembered;
  /** Settles once a stored sign-in has been taken up, or found missing. */
  readonly started: Promise<void>;
  private current: ClientState = { starting: true, online: true, memoryOnly: false, outbox: [] };
  private token = '';
  private cache: TableCache | undefined;
  private syncing: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private retries = 0;
  private stopped = false;
  private greetingDue = false;
  private readonly stored: StoredTables;
  private readonly listeners = new Set<() => void>();

  constructor({ origin, partition = '' }: ClientOptions) {
    const name = `fundsheet ${partition} ${origin}`;
    const blocked = () => this.change({ memoryOnly: true });
    this.api = new Api(origin, {
      credentials: () => ({ token: this.token, org: this.current.org ?? '' }),
      reached: (online) => this.reached(online),
      signedOut: () => void this.forget(),
    });
    this.remembered = new Remembered(name);
    this.stored = new StoredTables(`${name} tables`, blocked);
    this.outbox = new Outbox(`${name} outbox`, this.api, {
      sender: () => {
        const { site, user } = this.current;
        return site && user && { site: site.id, user: user.name };
      },
      changed: (outbox) => this.change({ outbox }),
      blocked,
    });
    this.started = this.start().finally(() => this.change({ starting: false }));
  }

  readonly state = (): ClientState => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private change(changes: Partial<ClientState>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of this.listeners) listener();
  }

  private reached(online: boolean): void {
    if (online === this.current.online) return;
    this.greetingDue = true;
    this.retries = 0;
    this.change({ online });
    this.schedule(online ? 0 : this.untilTheNextRetry());
  }

  /** Most outages are a moment long, so the first retries come soon. */
  private untilTheNextRetry(): number {
    return Math.min(MILLISECONDS.untilARetry * 1.5 ** this.retries++, MILLISECONDS.mostBetweenRetries);
  }

  private schedule(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.stopped) this.timer = setTimeout(() => void this.catchUp(!this.greetingDue), milliseconds);
  }

  private async start(): Promise<void> {
    const signIn = this.remembered.get<StoredSignIn>('sign-in');
    if (signIn) {
      this.token = signIn.token;
      this.change({ site: signIn.site, book: bookNamed(signIn.site.book), user: signIn.user });
      await this.openOrganization(this.organizationFor(signIn.user));
    }
    await this.outbox.load();
    await this.catchUp();
  }

  /** Says that the user is at work in the sheet, so that the next sync keeps the sign-in from going idle. */
  noteActivity(): void {
    this.greetingDue = true;
  }

  /**
   * Looks for the server, renews the user's roles, sends the outbox and syncs. It runs by itself, and never rejects.
   * `quietly` leaves out the calls that would keep an idle sign-in alive.
   */
  async catchUp(quietly = false): Promise<void> {
    try {
      if (!quietly || !this.token || !this.current.online) await this.greet();
      if (!this.token) return;
      await this.outbox.send();
      await this.sync();
    } catch (error) {
      const explained = error instanceof Unreachable || (error instanceof Refused && error.status === 401);
      if (!explained) this.change({ syncFailure: error as Error });
    } finally {
      this.schedule(this.current.online ? MILLISECONDS.betweenSyncs : this.untilTheNextRetry());
    }
  }

  private async greet(): Promise<void> {
    this.greetingDue = false;
    await this.learnSite();
    const { token } = this;
    const user = token && (await this.api.call(signInApi.me, { patience: MILLISECONDS.forAnAnswer }));
    if (user && token === this.token) await this.takeUp({ token, user });
  }

  private async learnSite(): Promise<void> {
    const site = await this.api.call(signInApi.site, { patience: MILLISECONDS.forAnAnswer });
    const before = this.current.site;
    // Other books now answer at this address. Neither the token nor the cache is theirs.
    if (before && before.id !== site.id) await this.forget();
    if (JSON.stringify(before) !== JSON.stringify(site)) this.change({ site, book: bookNamed(site.book) });
  }

  private organizationFor({ name, organizations }: User): string | undefined {
    const wanted = this.current.org ?? this.remembered.get<string>(`organization of ${name}`);
    return (organizations.find(({ code }) => code === wanted) ?? organizations[0])?.code;
  }

  /** The token and the user change together, so that nothing is sent under another's name. */
  private async takeUp({ token, user }: SignedIn): Promise<void> {
    this.token = token;
    if (JSON.stringify(user) !== JSON.stringify(this.current.user)) this.change({ user });
    if (!this.remembered.set('sign-in', { token, user, site: this.current.site }))
      this.change({ memoryOnly: true });
    const org = this.organizationFor(user);
    if (org !== this.current.org) await this.openOrganization(org);
  }

  async signInAs(signedIn: SignedIn): Promise<void> {
    await this.learnSite();
    if (this.current.user && this.current.user.name !== signedIn.user.name) await this.forget();
    await this.takeUp(signedIn);
    await this.sync();
    this.schedule(0);
  }

  private async openOrganization(org: string | undefined): Promise<void> {
    this.cache?.close();
    const cache =
      org === undefined ? undefined : new TableCache(this.stored, this.current.site?.id ?? '', org);
    this.cache = cache;
    this.change({ org, books: undefined });
    await this.inTurn(async () => {
      const books = await cache?.open();
      if (cache === this.cache) this.change({ books });
    });
  }

  /** With the server down, only an organization that has been opened before can be chosen. */
  async chooseOrganization(org: string): Promise<void> {
    const { org: before, user } = this.current;
    await this.openOrganization(org);
    try {
      await this.sync();
    } catch (error) {
      if (!this.current.books) {
        if (this.current.user) await this.openOrganization(before);
        throw error;
      }
    }
    this.remembered.set(`organization of ${user?.name}`, org);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const turn = this.syncing.then(work);
    this.syncing = turn.catch(() => undefined);
    return turn;
  }

  /** Brings the cached books up to date. Call it after any write. Formulas and screens follow. */
  sync(): Promise<void> {
    return this.inTurn(async () => {
      const { cache } = this;
      const books = await cache?.sync(this.api);
      if (cache === this.cache) this.change({ books, syncFailure: undefined });
    });
  }

  can(role: Role): boolean {
    const roles = this.current.user?.organizations.find(({ code }) => code === this.current.org)?.roles ?? [];
    return roles.includes(role) || (role === 'view' && roles.length > 0);
  }

  /** The outbox stays: its batches wait for their own user to sign in again. */
  private async forget(): Promise<void> {
    this.cache?.close();
    [this.token, this.cache] = ['', undefined];
    this.remembered.set('sign-in', undefined);
    this.change({ user: undefined, org: undefined, books: undefined, syncFailure: undefined });
    await this.stored.erase();
  }

  async signOut(): Promise<void> {
    // The token is dropped here even if the server cannot be told. It then ends by being idle.
    const told = this.api
      .call(signInApi.signOut, { patience: MILLISECONDS.forAnAnswer })
      .catch(() => undefined);
    await Promise.all([this.forget(), told]);
  }

  /** Ends the periodic sync, and lets go of storage. */
  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.stored.close();
    this.outbox.close();
  }
}
