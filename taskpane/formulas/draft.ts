// A formula as the builder's fields hold it. A value that starts with `=` is a reference or an expression.
import { definitionOf, NAMESPACE } from '../../src/client/formulas/definitions';
import type { FormulaName } from '../../src/client/formulas/formula';
import { isField, type Field } from '../../src/tags/fields';
import { quoted, unquoted, type FormulaCall } from './formula-text';

export interface Draft {
  readonly name: FormulaName;
  /** By parameter, so that they carry over to another formula. */
  readonly values: Readonly<Record<string, string>>;
  readonly filters: readonly { readonly field: Field; readonly value: string }[];
  readonly pending: boolean;
}

export const NEW_DRAFT: Draft = { name: 'AVAILABLE', values: {}, filters: [], pending: false };

export const takesPending = (name: FormulaName): boolean => definitionOf(name).pairs && name !== 'REPORT';

function argumentText(typed: string): string {
  const text = typed.trim();
  return text.startsWith('=') ? text.slice(1) : quoted(text);
}

/** Undefined while something that it needs is blank. */
export function formulaOf({ name, values, filters, pending }: Draft): string | undefined {
  const { parameters, pairs } = definitionOf(name);
  const blank = (typed = '') => /^=?$/.test(typed.trim());
  if (parameters.some((parameter) => !parameter.optional && blank(values[parameter.name]))) return undefined;
  if (pairs && filters.some(({ value }) => blank(value))) return undefined;
  const args = [
    // CHECK takes nothing but cells.
    ...parameters.map((parameter) => {
      const typed = values[parameter.name] ?? '';
      return name === 'CHECK' ? typed.trim().replace(/^=/, '') : argumentText(typed);
    }),
    ...(pairs ? filters.flatMap(({ field, value }) => [quoted(field), argumentText(value)]) : []),
    ...(pending && takesPending(name) ? [quoted('pending'), 'TRUE'] : []),
  ];
  while (args.at(-1) === '""') args.pop();
  return `=${NAMESPACE}.${name}(${args.join(', ')})`;
}

/** Undefined for a call that the fields cannot hold whole. */
export function draftOf({ name, args }: FormulaCall): Draft | undefined {
  const { parameters } = definitionOf(name);
  const typed = (text = '') => unquoted(text) ?? (text && `=${text}`);
  const filters = [];
  let pending = false;
  for (let place = parameters.length; place < args.length; place += 2) {
    const [field, value] = [typed(args[place]), typed(args[place + 1])];
    if (field === 'pending' && value === '=TRUE') pending = true;
    else if (isField(field)) filters.push({ field, value });
    else return undefined;
  }
  const values = Object.fromEntries(
    parameters.map((parameter, place) => [parameter.name, typed(args[place])]),
  );
  return { name, values, filters, pending };
}
