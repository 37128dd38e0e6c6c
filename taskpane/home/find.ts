// What the search box finds with no call to the server.
import type { Book } from '../../src/books/book';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import type { CachedBooks } from '../../src/client/table-cache';
import { explainCode } from '../../src/edits/codes/catalog';
import { tableNamed, TABLES, titleOf } from '../../src/tables/catalog';
import { recordKey } from '../../src/tables/definition';
import { searchTable } from '../../src/tables/search';
import type { Screen, ScreenParams } from '../shell/screen';
import { STANDARD_COMMANDS } from './commands';
import { OTHER_WORDS } from './other-words';

export const MOST_OF_A_KIND = 6;

export interface Found {
  readonly title: string;
  readonly detail: string;
  readonly screen: string;
  readonly params?: ScreenParams;
  readonly amount?: string;
}

type Listed = Omit<Screen, 'component'>;

export function holdsWords(search: string, ...texts: readonly (string | undefined)[]): boolean {
  const text = texts.join(' ').toUpperCase();
  return search
    .toUpperCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** Stricter, for prose: `rec` finds Reconcile, and not Direct. */
function startsWords(search: string, ...texts: readonly (string | undefined)[]): boolean {
  const spaced = (text: string) => ` ${text.toUpperCase().replace(/[\s,:-]+/g, ' ')}`;
  const text = spaced(texts.join(' '));
  return search.split(/\s+/).every((word) => text.includes(spaced(word)));
}

function command(screens: readonly Listed[], code: string): Found[] {
  const own = screens.find(({ commands = {} }) => Object.hasOwn(commands, code));
  const lead = own ? { screen: own.id, params: own.commands?.[code] } : STANDARD_COMMANDS.get(code);
  const screen = screens.find(({ id }) => id === lead?.screen);
  if (!lead || !screen) return [];
  return [
    {
      ...lead,
      title: tableNamed(lead.params?.table ?? '')?.title ?? screen.title,
      detail: `Command ${code}`,
    },
  ];
}

function codes(book: Book, { tables, today }: CachedBooks, search: string): Found[] {
  const year = fundingYearOf(book.calendar, periodOn(book.calendar, today));
  const bare = (code = '') => code.toUpperCase().replace(/^0+/, '');
  const rank = (code = '') =>
    code === search ? 0 : bare(code) === bare(search) ? 1 : bare(code).startsWith(bare(search)) ? 2 : 3;
  return TABLES.flatMap((definition) =>
    searchTable(tables, definition.name, year, search, MOST_OF_A_KIND).map((record) => ({
      definition,
      record,
    })),
  )
    .sort((a, b) => rank(a.record.code) - rank(b.record.code))
    .slice(0, MOST_OF_A_KIND * 2)
    .map(({ definition, record }): Found => {
      const { name: table, title: detail } = definition;
      const title = `${record.code} ${titleOf(table, record)}`;
      return table === 'tc'
        ? { title, detail, screen: 'tc', params: { code: record.code ?? '' } }
        : { title, detail, screen: 'record', params: { table, key: recordKey(definition, record) } };
    });
}

/** By heading, the likeliest first. `screens` are those that the user may open. */
export function findLocally(book: Book, books: CachedBooks, screens: readonly Listed[], typed: string) {
  const search = typed.trim().toUpperCase();
  const menu = screens.filter(
    ({ id, group, title, description }) =>
      (group !== undefined || id in OTHER_WORDS) && startsWords(search, title, description, OTHER_WORDS[id]),
  );
  const explained = explainCode(search);
  const found: Record<'Screens' | 'Codes', Found[]> = {
    Screens: [
      ...command(screens, search),
      ...menu
        .sort((a, b) => Number(startsWords(search, b.title)) - Number(startsWords(search, a.title)))
        .slice(0, MOST_OF_A_KIND)
        .map(({ id, title, description }) => ({ title, detail: description, screen: id })),
      ...TABLES.filter(({ name, title }) => search.length > 2 && holdsWords(search, name, title)).map(
        ({ name, title }) => ({
          title,
          detail: 'Table',
          screen: 'table',
          params: { table: name },
        }),
      ),
    ],
    Codes: [
      ...(explained
        ? [
            {
              title: `Finding ${search}`,
              detail: explained.cause,
              screen: 'finding',
              params: { code: search },
            },
          ]
        : []),
      ...codes(book, books, search),
    ],
  };
  const open = (list: Found[]) => list.filter(({ screen }) => screens.some(({ id }) => id === screen));
  return { Screens: open(found.Screens), Codes: open(found.Codes) };
}
