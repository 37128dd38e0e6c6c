import type { Commands } from '../terminal';

export const bankingCommands: Commands = () => undefined;
