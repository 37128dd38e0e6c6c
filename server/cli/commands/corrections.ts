import type { Commands } from '../terminal';

export const correctionCommands: Commands = () => undefined;
