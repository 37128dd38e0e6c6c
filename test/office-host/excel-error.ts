/** A refusal that Excel itself would give, by the code that office.js reports. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function fail(code, message): never {
  throw new ExcelError(code, message);
}
