// The state system's run indicator, as plain steps.
import type { YearEndOutcome, YearEndStatus } from '../api/closing';

export interface PlainStep {
  readonly id: 'checklist' | 'close' | 'review' | 'open' | 'done';
  readonly title: string;
  /** The run indicator's value at this step. */
  readonly indicator: string;
  readonly state: 'Done' | 'Next' | 'Later';
  readonly detail: string;
}

export function plainSteps({ year, indicator, runs }: YearEndStatus): PlainStep[] {
  const by = (step: string) => {
    const run = runs.findLast((one) => one.step === step);
    return `By ${run?.user} on ${run?.date}.`;
  };
  const [closed, opened] = [indicator !== '', indicator === 'X'];
  return [
    {
      id: 'checklist',
      title: 'Finish the checklist',
      indicator: '',
      state: closed ? 'Done' : 'Next',
      detail: closed
        ? 'It is on file as it stood at the close.'
        : 'Post month 13’s adjustments, and sign off.',
    },
    {
      id: 'close',
      title: `Close ${year}`,
      indicator: 'C',
      state: closed ? 'Done' : 'Later',
      detail: closed
        ? by('close')
        : 'Closes nominal accounts, and reverts or carries forward appropriations.',
    },
    {
      id: 'review',
      title: 'Review the closed year',
      indicator: 'D',
      state: opened ? 'Done' : closed ? 'Next' : 'Later',
      detail: opened
        ? 'Its reports stay available.'
        : 'Read its trial balance. The close can still be undone.',
    },
    {
      id: 'open',
      title: `Open ${year + 1}`,
      indicator: 'E',
      state: opened ? 'Done' : 'Later',
      detail: opened ? by('open') : `Reverses the marked accruals, and shuts ${year} for good.`,
    },
    {
      id: 'done',
      title: 'Finished',
      indicator: 'X',
      state: opened ? 'Done' : 'Later',
      detail: 'Real accounts carry forward by themselves.',
    },
  ];
}

export function outcomeText({ year, step, status, repeated, count }: YearEndOutcome): string {
  const lines = `${count.toLocaleString('en-US')} ${count === 1 ? 'line' : 'lines'}`;
  const [doing, done] = {
    close: [`Closing ${year}`, `Fiscal year ${year} is closed`],
    undo: [`Undoing the close of ${year}`, `The close of ${year} is undone`],
    open: [`Opening ${year + 1}`, `Fiscal year ${year + 1} is open`],
  }[step];
  if (status === 'refused') return `${doing} would be refused. Nothing has posted.`;
  if (status === 'valid') return `${doing} would post ${lines}. Nothing has posted.`;
  return repeated ? `${done} already: it posted ${lines}.` : `${done}: ${lines} posted.`;
}
