import type { Commands } from '../terminal';

export const allocatingCommands: Commands = () => undefined;
