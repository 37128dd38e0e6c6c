// What a spreadsheet's number format says of the number in its cell.

const withoutLiterals = (format: string) => format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');

export const showsADate = (format: string): boolean => /[ymdhs]/i.test(withoutLiterals(format));

export const showsAnExponent = (format: string): boolean => /[0#]E[+-]/i.test(withoutLiterals(format));
