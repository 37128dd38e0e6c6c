import type { Commands } from '../terminal';

export const reportCommands: Commands = () => undefined;
