import { FINDING_CODES, type FindingCode } from './codes/catalog';

export type Severity = 'fatal' | 'warning';

export interface Finding {
  readonly code: string;
  readonly severity: Severity;
  /** The row as the user sees it. Null when the finding is about the whole. */
  readonly row: number | null;
  /** A line's field, a table's column, or a header field written `header.count`. */
  readonly field: string | null;
  readonly message: string;
  readonly remedy: string;
  /** The line's sequence number in its batch. */
  readonly line?: number;
  /** A fatal fund edit that `W` turned into this warning. */
  readonly overridden?: boolean;
}

export function finding(
  code: FindingCode,
  message: string,
  more: Partial<Omit<Finding, 'code' | 'message'>> = {},
): Finding {
  const { remedy, severity = 'fatal' } = FINDING_CODES[code];
  return { code, severity, row: null, field: null, message, remedy, ...more };
}

export function isFatal(found: Finding): boolean {
  return found.severity === 'fatal';
}

export function inRowOrder(findings: readonly Finding[]): Finding[] {
  return [...findings].sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
}

/** `Row 4, pca: E65 PCA 10199 is not ...` */
export function findingText(found: Finding): string {
  const place = [found.row === null ? '' : `Row ${found.row}`, found.field ?? ''].filter(Boolean).join(', ');
  return `${place && `${place}: `}${found.code}${isFatal(found) ? '' : ' (warning)'} ${found.message}`;
}
