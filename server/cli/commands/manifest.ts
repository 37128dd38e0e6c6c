import { refusal } from '../../refusal';
import type { Commands } from '../terminal';

/** Where manifest.xml itself points. */
const DEVELOPMENT_ORIGIN = /https:\/\/localhost:\d+/g;

function originOf(typed: string): string {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  const remedy = 'Give the address that users reach the server at, such as https://ledger.example.gov.';
  if (url?.protocol !== 'https:' || !/^[\w.:[\]-]+$/.test(url.host))
    throw refusal('Q02', `"${typed}" is not an HTTPS address, and Excel loads add-ins from no other.`, {
      remedy,
    });
  if (url.href !== `${url.origin}/`)
    throw refusal(
      'Q02',
      'Fundsheet is served from the root of its host, so --url takes only a host and a port.',
      {
        remedy,
      },
    );
  return url.origin;
}

export const manifestCommands: Commands = (program, terminal) => {
  program
    .command('manifest')
    .description('print the add-in’s manifest for a deployment')
    .requiredOption('--url <url>', 'the HTTPS address that users reach the server at')
    .action(async ({ url }: { url: string }) => {
      const origin = originOf(url);
      const { default: development } = await import('../../../manifest.xml?raw');
      const manifest = development.replace(DEVELOPMENT_ORIGIN, origin);
      terminal.show({ url: origin, manifest }, manifest);
    });
};
