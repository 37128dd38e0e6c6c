// All that the product offers to other programs and to saved workbooks, as one line for each promise.
import { buildProgram } from '../../server/cli/program';
import { REPORTS } from '../../server/reports/catalog';
import { FORMULA_DEFINITIONS } from '../../src/client/formulas/definitions';
import { TABLES } from '../../src/tables/catalog';
import { SETTINGS } from '../../src/tables/settings';
import { FIELDS } from '../../src/tags/fields';

/** `['.lines array', '.lines[].row integer']`. In a request, a field that must be given is also listed as `needed`. */
function fieldsOf(schema, path = '') {
  if (!schema || typeof schema !== 'object') return [];
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, property]) => [
    {
      text: `${path}.${name} ${property.type ?? 'any'}`,
      needed: schema.required?.includes(name),
      parent: path,
    },
    ...fieldsOf(property, `${path}.${name}`),
  ]);
  const alternatives = [...(schema.anyOf ?? []), ...(schema.oneOf ?? [])];
  return [
    ...own,
    ...fieldsOf(schema.items, `${path}[]`),
    ...alternatives.flatMap((one) => fieldsOf(one, path)),
  ];
}

function routes({ paths }) {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [], requestBody, responses }]) => {
      const route = `route ${method.toUpperCase()} ${path}`;
      const json = (part) => part?.content?.['application/json']?.schema;
      const taken = [
        ...parameters.map((one) => ({ text: `${one.in} ${one.name}`, needed: one.required, parent: '' })),
        ...fieldsOf(json(requestBody)),
      ];
      return [
        route,
        ...taken.map(({ text }) => `${route} takes ${text}`),
        ...taken.filter((one) => one.needed && one.parent === '').map(({ text }) => `${route} needs ${text}`),
        ...fieldsOf(json(responses[200])).map(({ text }) => `${route} gives ${text}`),
      ];
    }),
  );
}

function commands(command, words) {
  const name = `command ${words.join(' ')}`;
  return [
    name,
    ...command.options.map((option) => `${name} takes ${option.long}`),
    ...command.options.filter((option) => option.mandatory).map((option) => `${name} needs ${option.long}`),
    ...command.registeredArguments.map(
      (one, place) => `${name} ${one.required ? 'needs' : 'takes'} word ${place + 1}`,
    ),
    ...command.commands.flatMap((child) => commands(child, [...words, child.name()])),
  ];
}

const formulas = () =>
  FORMULA_DEFINITIONS.flatMap(({ name, parameters }) => [
    `formula ${name}`,
    ...parameters.map((one, place) => `formula ${name} takes ${one.name} as ${place + 1}`),
    ...parameters.filter((one) => !one.optional).map((one) => `formula ${name} needs ${one.name}`),
  ]);

const tables = () =>
  TABLES.flatMap(({ name, columns }) => [
    `table ${name}`,
    ...columns.map((column) => `table ${name} takes ${column.name}`),
    ...columns.filter((column) => column.required).map((column) => `table ${name} needs ${column.name}`),
  ]);

const reports = () =>
  REPORTS.flatMap(({ id, options = [], selections = [] }) => [
    `report ${id}`,
    ...[...options.map(({ name }) => name), ...selections].map((name) => `report ${id} takes ${name}`),
  ]);

export function offered(openApi) {
  const promises = [
    ...routes(openApi),
    ...commands(buildProgram({}, {}).program, ['fundsheet']),
    ...formulas(),
    ...tables(),
    ...reports(),
    ...FIELDS.map((field) => `batch column ${field}`),
    ...Object.keys(SETTINGS).map((name) => `setting ${name}`),
  ];
  return [...new Set(promises)].sort();
}

/** What was promised and is gone, and what something already promised now demands. */
export function breaks(frozen, now) {
  const [before, after] = [new Set(frozen), new Set(now)];
  const demanded = (promise) => promise.includes(' needs ');
  return [
    ...frozen.filter((promise) => !demanded(promise) && !after.has(promise)).map((gone) => `gone: ${gone}`),
    ...now
      .filter(
        (promise) => demanded(promise) && !before.has(promise) && before.has(promise.split(' needs ')[0]),
      )
      .map((demand) => `new demand: ${demand}`),
  ];
}
