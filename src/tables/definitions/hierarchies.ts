// Descriptor tables with levels. A record's code is its own part after those of the levels above it.
import type { FindingCode } from '../../edits/codes/catalog';
import { finding } from '../../edits/finding';
import { textColumn } from '../columns';
import type { TableDefinition } from '../definition';
import { descriptor } from './descriptors';

interface Level {
  readonly title: string;
  /** Of the whole code, down to this level. */
  readonly length: number;
  /** The fault when the level above is missing. */
  readonly orphaned?: FindingCode;
  readonly part?: { readonly accepts: RegExp; readonly fault: FindingCode };
}

function hierarchy(
  name: string,
  title: string,
  parentFault: FindingCode,
  levels: readonly Level[],
): TableDefinition {
  const lengths = levels.map((level) => `${level.length} (${level.title})`).join(', ');
  const depthOf = (code: string) => levels.findIndex(({ length }) => length === code.length);
  const above = (code: string) => code.slice(0, levels[depthOf(code) - 1]?.length ?? 0);
  return {
    ...descriptor(
      name,
      title,
      textColumn('code', 'Code', 10, {
        help: `The levels run together. Its length says which it is: ${lengths}.`,
        tidy: (text) => text.toUpperCase(),
        shape: { accepts: /^[0-9A-Z]+$/, wants: 'letters and digits' },
      }),
    ),
    parent: ({ code = '' }) => above(code) || undefined,
    parentFault,
    rules({ code = '' }, { tables }) {
      const refuse = (fault: FindingCode, message: string) => [finding(fault, message, { field: 'code' })];
      const level = levels[depthOf(code)];
      if (!level) return refuse('D31', `Code ${code} has ${code.length} characters. A level has ${lengths}.`);
      const parent = above(code);
      const part = code.slice(parent.length);
      if (level.part && !level.part.accepts.test(part))
        return refuse(level.part.fault, `${part} cannot be the ${level.title} of code ${code}.`);
      if (parent === '' || tables.get(name, parent)) return [];
      return refuse(
        level.orphaned ?? 'V03',
        `The ${level.title} ${code} is under ${parent}, which is not in the table.`,
      );
    },
  };
}

const NOT_ZEROS = /[^0]/;

export const program = hierarchy('program', 'Programs', 'D43', [
  { title: 'program', length: 2, part: { accepts: /^(?!00)\d\d$/, fault: 'D49' } },
  { title: 'element', length: 4, part: { accepts: NOT_ZEROS, fault: 'D50' } },
  { title: 'component', length: 7, part: { accepts: NOT_ZEROS, fault: 'D51' } },
  { title: 'task', length: 10, part: { accepts: NOT_ZEROS, fault: 'D52' } },
]);

export const section = hierarchy('section', 'Sections', 'D42', [
  { title: 'section', length: 2 },
  { title: 'subsection', length: 4, orphaned: 'D18' },
  { title: 'unit', length: 6, orphaned: 'D19' },
  { title: 'subunit', length: 8, orphaned: 'D20' },
  { title: 'sub-subunit', length: 10, orphaned: 'D21' },
]);
