import type { FindingCode } from '../src/edits/codes/catalog';
import { finding, findingText, type Finding } from '../src/edits/finding';

/** Thrown to undo a transaction that must not go on. The routes and the command line show its findings. */
export class Refusal extends Error {
  constructor(readonly findings: readonly Finding[]) {
    super(findings.slice(0, 3).map(findingText).join('\n'));
  }
}

export function refusal(
  code: FindingCode,
  message: string,
  more: Parameters<typeof finding>[2] = {},
): Refusal {
  return new Refusal([finding(code, message, more)]);
}
