import type { Commands } from '../terminal';

export const collectingCommands: Commands = () => undefined;
