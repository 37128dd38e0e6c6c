import type { Commands } from '../terminal';

export const closingCommands: Commands = () => undefined;
