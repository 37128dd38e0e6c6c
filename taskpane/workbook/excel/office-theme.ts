/** Undefined where Excel does not tell its theme. */
export function officeTheme(): 'light' | 'dark' | undefined {
  // The typings promise a theme, and older versions of Excel have none.
  const theme = Office.context.officeTheme as Partial<Office.OfficeTheme> | undefined;
  const channels = theme?.bodyBackgroundColor?.match(/[\da-f]{2}/gi);
  if (!channels) return undefined;
  const brightness = channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / channels.length;
  return brightness < 128 ? 'dark' : 'light';
}
