import { findFindingCodes } from '../../../src/explaining/findings';
import { explainTc, findTcs, pairsText } from '../../../src/explaining/tc';
import { refusal } from '../../refusal';
import { loadTables } from '../../tables/table-store';
import type { Commands } from '../terminal';
import { textTable } from '../text-table';

export const explainCommands: Commands = (program, terminal) => {
  program
    .command('tc [words...]')
    .description('explain a TC in plain words, or find one by title or account')
    .action((words: string[]) =>
      terminal.read(async (context) => {
        const [{ book }, tables, typed] = [context, await loadTables(context), words.join(' ')];
        const explained = explainTc(book, tables, typed);
        if (explained) {
          const sections = explained.sections.map(({ title, sentences }) =>
            [`\n${title}`, ...sentences].join('\n  '),
          );
          return terminal.show(
            explained,
            [`TC ${explained.code}: ${explained.title}`, ...sections].join('\n'),
          );
        }
        const found = findTcs(book, tables, typed).map(({ code = '', title = '' }) => ({
          code,
          title,
          pairs: pairsText(book, tables, code),
        }));
        if (found.length === 0) throw refusal('Q01', `No TC has "${typed}" in its code, title or accounts.`);
        terminal.show(
          found,
          textTable([
            ['TC', 'Title', 'Debit / credit'],
            ...found.map(({ code, title, pairs }) => [code, title, pairs]),
          ]),
        );
      }),
    );
  program
    .command('finding [words...]')
    .description('look up a finding’s code, or search the causes and remedies')
    .action((words: string[]) => {
      const found = findFindingCodes(words.join(' '));
      if (found.length === 0)
        throw refusal('Q01', `No finding has "${words.join(' ')}" in its code, cause or remedy.`);
      terminal.show(
        found,
        found.map(({ code, cause, remedy }) => `${code} ${cause}\n    ${remedy}\n`).join(''),
      );
    });
};
