import { changeKey } from '../../tables/change-key';
import type { Commands } from '../terminal';

export const keyCommands: Commands = (program, terminal) => {
  program
    .command('key')
    .description('the key that encrypts tax IDs and bank accounts')
    .command('change')
    .description('encrypt them all with a new key: FUNDSHEET_NEW_KEY, or a random one for a key file')
    .option('--lost', 'the old key is gone, so give up what it encrypted')
    .action(async ({ lost }: { lost?: boolean }) => {
      const chosen = terminal.environment.FUNDSHEET_NEW_KEY;
      const changed = await terminal.withSite((site) => changeKey(site, { chosen, lost }));
      const { resealed, keyFile, oldKeyFile } = changed;
      terminal.show(
        changed,
        [
          `${resealed.toLocaleString('en-US')} values are now under the new key.`,
          keyFile
            ? `It is in ${keyFile}. Keep a copy apart from the backups, and start the server again.`
            : 'Set FUNDSHEET_KEY to it on each server, and start them again.',
          oldKeyFile
            ? `Earlier backups need the old key. Move ${oldKeyFile} to a safe place.`
            : 'Earlier backups need the old key.',
        ].join('\n'),
      );
    });
};
