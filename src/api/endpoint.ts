// A route is declared once. The server checks requests against it, and the client calls it by it.
import type { z } from 'zod';
import type { Role } from './roles';

export const API_ROOT = '/api/v1';

/** Marks a request that a program makes by itself, which must not keep an absent user signed in. */
export const BACKGROUND_HEADER = 'fundsheet-background';
export const MOST_BYTES_IN_A_REQUEST = 50 * 1024 * 1024;

export interface Endpoint {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Under API_ROOT. A path that needs a role starts `/orgs/:org`. */
  readonly path: string;
  readonly summary: string;
  /** Who may call it: anyone, anyone signed in, or a holder of this role in the path's organization. */
  readonly rule: Role | 'public' | 'signed-in';
  /** It stores something, and takes an `Idempotency-Key` header. */
  readonly writes?: boolean;
  /** It can keep a thread busy for seconds, whatever the size of the request. */
  readonly heavy?: boolean;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  readonly response: z.ZodType;
}

export function endpoint<const Declared extends Endpoint>(declared: Declared): Declared {
  return declared;
}

type NamesIn<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | NamesIn<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

/** The path's parameters, apart from the organization. */
export type ParamsOf<Declared extends Endpoint> = Record<Exclude<NamesIn<Declared['path']>, 'org'>, string>;
export type QueryOf<Declared extends Endpoint> = Declared extends { query: infer Schema extends z.ZodType }
  ? z.output<Schema>
  : undefined;
export type BodyOf<Declared extends Endpoint> = Declared extends { body: infer Schema extends z.ZodType }
  ? z.output<Schema>
  : undefined;
export type ResponseOf<Declared extends Endpoint> = z.output<Declared['response']>;
