import type { Commands } from '../terminal';

export const manifestCommands: Commands = () => undefined;
