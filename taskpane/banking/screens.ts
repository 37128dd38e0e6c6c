import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [];
