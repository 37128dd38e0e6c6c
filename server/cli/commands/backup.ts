import { backUp } from '../../backup/backup';
import { restore } from '../../backup/restore';
import { connectTo } from '../../open-site';
import type { Commands } from '../terminal';

const KEY_REMINDER =
  'The encryption key is not in a backup. Tax IDs and bank accounts need fundsheet.key, or FUNDSHEET_KEY.';

export const backupCommands: Commands = (program, terminal) => {
  program
    .command('backup <file>')
    .description('write all the books to a new file, even while others post')
    .action(async (file: string) => {
      const rows = await terminal.withSite((site) => backUp(site.database, file));
      terminal.show({ file, rows }, `Wrote ${rows} rows to ${file}.`);
      terminal.progress(KEY_REMINDER);
    });
  program
    .command('restore <file>')
    .description('load a backup into an empty folder or database, and verify it')
    .action(async (file: string) => {
      const database = await connectTo(terminal.location());
      const verified = await restore(database, file).finally(() => database.close());
      const organizations = verified.map(({ org, lines, hash }) => ({ org, lines, hash }));
      terminal.show(
        { organizations },
        organizations
          .map(({ org, lines }) => `${org}: ${lines} journal lines restored and verified.`)
          .join('\n'),
      );
      terminal.progress(KEY_REMINDER);
    });
};
