import type { Commands } from '../terminal';

export const payingCommands: Commands = () => undefined;
