// What reports are broken down by, and the levels of detail that choose among them.
import type { GridColumn, GridGroup, ReportOption } from '../../src/api/reports';
import type { Dimensions } from '../../src/balances/balances';
import { fundingYearOf } from '../../src/calendar/periods';
import { recordFor, titleOf } from '../../src/tables/catalog';
import type { TableRecord } from '../../src/tables/definition';
import { mainPart } from '../../src/tags/codes';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import type { Asked } from './definition';

export interface Coded {
  readonly coding: Dimensions;
  /** An account or a balance type. */
  readonly account: string;
}

export interface Dimension<Item = Coded> extends Pick<GridGroup, 'net'> {
  readonly name: string;
  readonly title: string;
  readonly kind?: GridColumn['kind'];
  readonly width?: number;
  readonly of: (item: Item, asked: Asked) => string;
  readonly titled?: (code: string, item: Item, asked: Asked) => string;
  /** Its codes are these words, in this order. */
  readonly words?: readonly string[];
}

/** The record as it stands in the funding year whose money was used. */
export function recordOf(
  table: string,
  code: string,
  { coding }: Coded,
  asked: Asked,
): TableRecord | undefined {
  const year = coding.year || fundingYearOf(asked.context.book.calendar, asked.span.to);
  return recordFor(asked.tables, table, code, year);
}

export function coded(field: Field, width = 8): Dimension {
  const { title, table } = FIELD_FACTS[field];
  const titled: Dimension['titled'] = (code, item, asked) =>
    titleOf(
      table ?? '',
      recordOf(table ?? '', code, item, asked) ??
        recordOf(table ?? '', mainPart(asked.context.book, field, code), item, asked),
    );
  return { name: field, title, width, of: ({ coding }) => coding[field] ?? '', ...(table && { titled }) };
}

/** Without the suffix: the fund of a fund detail, the project of a work phase. */
export function main(field: Field): Dimension {
  const whole = coded(field);
  return {
    ...whole,
    of: (item, { context }) => mainPart(context.book, field, item.coding[field] ?? ''),
    titled: (code, item, asked) =>
      whole.titled?.(code, item, asked) || (whole.titled?.(item.coding[field] ?? '', item, asked) ?? ''),
  };
}

function lookedUp(field: Field, name: string, title: string): Dimension {
  return {
    name,
    title,
    of: (item, asked) => recordOf(field, item.coding[field] ?? '', item, asked)?.[name] ?? '',
  };
}

export const untitled = <Item>(dimension: Dimension<Item>): Dimension<Item> => ({
  ...dimension,
  titled: undefined,
});

export const YEAR = coded('year');
export const FUND = main('fund');
export const APPROPRIATION = coded('appropriation');
const SECTION = lookedUp('index', 'section', 'Section');

export const ACCOUNT: Dimension = {
  name: 'account',
  title: 'Account',
  of: ({ account }) => account,
  titled: (code, _, { tables }) => tables.get('account', code)?.title ?? '',
};

export const SUBSIDIARY: Dimension = {
  ...coded('subsidiary', 10),
  titled: (code, { account }, { tables }) => tables.get('subsidiary', account, code)?.title ?? '',
};

export interface Level {
  readonly option: ReportOption;
  readonly chosen: (asked: Asked) => readonly Dimension[];
}

/** The choices are numbered from 0, as the state's request screens number them. */
export function level(
  name: string,
  title: string,
  usual: number,
  choices: Readonly<Record<string, readonly Dimension[]>>,
): Level {
  const listed = Object.keys(choices).map((words, place) => ({ value: String(place), title: words }));
  return {
    option: { name, title, choices: listed, default: String(usual) },
    chosen: ({ options }) => Object.values(choices)[Number(options[name])] ?? [],
  };
}

const FUND_LEVELS = { 'No fund': [], Fund: [FUND], 'Fund detail': [coded('fund')] };

export const fundLevel = (usual = 1) => level('fund_level', 'Fund level', usual, FUND_LEVELS);

export const indexLevel = (usual = 0) =>
  level('index_level', 'Organization level', usual, {
    'No organization': [],
    Section: [SECTION],
    Index: [coded('index')],
  });

export const programLevel = (usual = 0) =>
  level('program_level', 'Program level', usual, {
    'No program': [],
    Program: [lookedUp('pca', 'program', 'Program')],
    Element: [lookedUp('pca', 'program', 'Program'), lookedUp('pca', 'element', 'Element')],
    PCA: [coded('pca')],
  });

export const objectLevel = (usual = 0) =>
  level('object_level', 'Object level', usual, {
    'No object': [],
    Category: [
      {
        name: 'category',
        title: 'Category',
        of: ({ coding: { object = '' } }, { tables, context }) =>
          (tables.get('object', object)?.category ||
            tables.get('object', mainPart(context.book, 'object', object))?.category) ??
          '',
      },
    ],
    Object: [main('object')],
    'Agency object': [coded('object', 10)],
  });

export const projectLevel = level('program_level', 'Project level', 0, {
  'All records': [],
  Project: [main('project')],
  'Work phase': [coded('project', 10)],
});

export const chosenOf = (levels: readonly Level[], asked: Asked) =>
  levels.flatMap(({ chosen }) => chosen(asked));
export const optionsOf = (levels: readonly Level[]) => levels.map(({ option }) => option);
