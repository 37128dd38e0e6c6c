import { PROCESSES } from '../../src/api/collecting';
import { postedText, PROCESS_WORDS } from '../../src/collecting/wording';
import type { Step } from '../cycle/step';
import { runProcess } from './process';
import { PROCESS_OF } from './processes';

export const COLLECTING_STEPS: readonly Step[] = PROCESSES.map((name) => ({
  id: name,
  title: PROCESS_WORDS[name].title,
  async run(context, record) {
    const run = await runProcess(context, PROCESS_OF[name], { inCycle: true }, record);
    return run.count === 0 ? [] : [postedText(name, run)];
  },
}));
