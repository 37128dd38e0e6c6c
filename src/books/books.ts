import type { Book } from './book';
import { california } from './california/book';
import { oregon } from './oregon/book';

export const BOOKS: readonly Book[] = [california, oregon];

export function bookNamed(name: string): Book {
  const book = BOOKS.find((candidate) => candidate.name === name);
  if (!book) throw new Error(`This version has no rule book named ${name}.`);
  return book;
}
