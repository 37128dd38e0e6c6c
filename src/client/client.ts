// The browser's connection to one server: who is signed in, whether the server answers, and the cached books.
import type { Role } from '../api/roles';
import { signInApi, type SignedIn, type SiteInfo, type User } from '../api/sign-in';
import type { Book } from '../books/book';
import { bookNamed } from '../books/books';
import { Api, Unreachable } from './api';
import { TableCache, type CachedBooks } from './table-cache';

export interface ClientState {
  readonly starting: boolean;
  readonly online: boolean;
  readonly site?: SiteInfo;
  readonly book?: Book;
  readonly user?: User;
  readonly org?: string;
  readonly books?: CachedBooks;
}

export interface ClientOptions {
  readonly origin: string;
  /** Tells apart hosts that share one browser storage. */
  readonly partition?: string;
}

export class Client {
  readonly api: Api;
  /** Settles once a stored sign-in has been taken up, or found missing. */
  readonly started: Promise<void>;
  private current: ClientState = { starting: true, online: true };
  private token = '';
  private cache: TableCache | undefined;
  private syncing: Promise<unknown> = Promise.resolve();
  private readonly listeners = new Set<() => void>();
  private readonly storageKey: string;

  constructor({ origin, partition = '' }: ClientOptions) {
    this.storageKey = `fundsheet ${partition} ${origin}`;
    this.api = new Api(origin, {
      credentials: () => ({ token: this.token, org: this.current.org ?? '' }),
      reached: (online) => online !== this.current.online && this.change({ online }),
      signedOut: () => void this.forget(),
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

  private async start(): Promise<void> {
    try {
      const site = await this.api.call(signInApi.site);
      this.change({ site, book: bookNamed(site.book) });
      this.token = localStorage.getItem(this.storageKey) ?? '';
      if (this.token) await this.signInAs({ token: this.token, user: await this.api.call(signInApi.me) });
    } catch (error) {
      if (!(error instanceof Unreachable)) await this.forget();
    }
  }

  async signInAs({ token, user }: SignedIn): Promise<void> {
    this.token = token;
    localStorage.setItem(this.storageKey, token);
    this.change({ user });
    const [first] = user.organizations;
    if (first) await this.chooseOrganization(first.code);
  }

  async chooseOrganization(org: string): Promise<void> {
    this.cache = new TableCache(`${this.storageKey} ${this.current.site?.id} ${org}`, org);
    this.change({ org, books: await this.cache.open() });
    await this.sync();
  }

  /** Brings the cached books up to date. Call it after any write. Formulas and screens follow. */
  sync(): Promise<void> {
    const turn = this.syncing.then(async () => {
      const { cache } = this;
      const books = await cache?.sync(this.api);
      if (cache === this.cache) this.change({ books });
    });
    this.syncing = turn.catch(() => undefined);
    return turn;
  }

  can(role: Role): boolean {
    const roles = this.current.user?.organizations.find(({ code }) => code === this.current.org)?.roles ?? [];
    return roles.includes(role) || (role === 'view' && roles.length > 0);
  }

  private async forget(): Promise<void> {
    const { cache } = this;
    [this.token, this.cache] = ['', undefined];
    localStorage.removeItem(this.storageKey);
    this.change({ user: undefined, org: undefined, books: undefined });
    await cache?.erase();
  }

  async signOut(): Promise<void> {
    // The token is dropped here even if the server cannot be told. It then ends by being idle.
    await this.api.call(signInApi.signOut).catch(() => undefined);
    await this.forget();
  }
}
