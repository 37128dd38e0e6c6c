import type { Commands } from '../terminal';
import { checkCommands } from './paying/checks';
import { claimCommands } from './paying/claims';
import { depositCommands } from './paying/deposits';
import { paymentCommands } from './paying/payments';
import { taxCommands } from './paying/tax';
import { warrantCommands } from './paying/warrants';

export const payingCommands: Commands = (program, terminal) => {
  for (const add of [
    checkCommands,
    warrantCommands,
    paymentCommands,
    claimCommands,
    depositCommands,
    taxCommands,
  ])
    add(program, terminal);
};
