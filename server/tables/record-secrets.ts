// Takes the secret columns out of a typed record, and leaves their masks.
import { finding, type Finding } from '../../src/edits/finding';
import type { TableDefinition, TableRecord } from '../../src/tables/definition';
import { isMask } from '../../src/tables/read-record';
import { maskOf, type SecretBox } from './secret-box';

export interface Masked {
  readonly record: TableRecord;
  readonly sealed: TableRecord | undefined;
  /** The secret columns that differ from the stored ones. Their masks may not. */
  readonly changed: readonly string[];
  readonly findings: readonly Finding[];
}

export const hasSecrets = (definition: TableDefinition) => definition.columns.some((column) => column.secret);

/** A mask that comes back keeps the stored secret. */
export function maskSecrets(
  box: SecretBox,
  definition: TableDefinition,
  typed: TableRecord,
  before: TableRecord | undefined,
  stored: TableRecord | undefined,
): Masked {
  const masks: Record<string, string> = {};
  const sealed: Record<string, string> = {};
  const changed: string[] = [];
  const findings: Finding[] = [];
  for (const { name, title, secret } of definition.columns) {
    if (!secret) continue;
    const [value, old] = [typed[name], stored?.[name]];
    if (!value) {
      if (old) changed.push(name);
    } else if (old && (isMask(value) ? value === before?.[name] : box.holds(old, value))) {
      [masks[name], sealed[name]] = [before?.[name] ?? '', old];
    } else if (isMask(value)) {
      const remedy = 'Key the number in full.';
      findings.push(
        finding('V02', `${title} is a mask, and not that of the stored value.`, { field: name, remedy }),
      );
    } else {
      [masks[name], sealed[name]] = [maskOf(value), box.seal(value)];
      changed.push(name);
    }
  }
  if (Object.keys(sealed).length === 0) return { record: typed, sealed: undefined, changed, findings };
  return { record: { ...typed, ...masks }, sealed, changed, findings };
}

/** When columns slip, a tax ID lands under another heading. So no long number is quoted from such a table. */
export function withoutLongNumbers(message: string): string {
  return message.replace(/"[^"]*"/g, (quoted) =>
    quoted.replace(/\d(?:[ -]?\d){7,}/g, (number) => maskOf(number.replace(/\D/g, ''))),
  );
}
