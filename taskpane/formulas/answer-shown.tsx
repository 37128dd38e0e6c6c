import { Subtitle1 } from '@fluentui/react-components';
import type { FormulaAnswer, FormulaName } from '../../src/client/formulas/formula';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { Notice } from '../parts/failure';

/** What a formula gives: its figure, its text, the size of its spill, or its error with the reason. */
export function AnswerShown({
  name,
  answer,
}: {
  readonly name: FormulaName;
  readonly answer: FormulaAnswer;
}) {
  if ('error' in answer) {
    return (
      <Notice intent="warning">
        <b>{answer.error}</b> {answer.message}
      </Notice>
    );
  }
  const [first = []] = answer.cells;
  const [value] = first;
  if (answer.cells.length > 1 || first.length > 1)
    return (
      <div>
        Spills {counted(answer.cells.length, 'row')} of {counted(first.length, 'column')}.
      </div>
    );
  return typeof value === 'number' && name !== 'LOOKUP' ? (
    <Subtitle1 block>
      <Amount of={value.toFixed(2)} />
    </Subtitle1>
  ) : (
    <div style={{ overflowWrap: 'anywhere' }}>{String(value ?? '') || '(blank)'}</div>
  );
}
