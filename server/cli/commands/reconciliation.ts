import type { Commands } from '../terminal';

export const reconciliationCommands: Commands = () => undefined;
