// The server's answers for one refresh. The first answer fixes the journal position, and later requests ask for it.
// Formulas refresh by themselves after others’ postings, so every request is `unattended`.
import { figureApi, MOST_QUERIES_IN_A_REQUEST, type Figure, type FigureQuery } from '../../api/figures';
import { reportApi } from '../../api/reports';
import { isFigure } from '../../reports/outline';
import { cellNumber } from '../../reports/presentation';
import { unattended, type Api } from '../api';
import type { Named } from './arguments';
import type { FormulaAnswer, Moment } from './formula';
import { fetchLines, LINE_COLUMNS } from './lines';

/** Calls count as made together until none has come for this long. Excel hands over a recalculation in bursts. */
const QUIET_MILLISECONDS = 20;

export const PATIENCE_MILLISECONDS = 120_000;

function answerOf(figure: Figure | undefined): FormulaAnswer {
  if (!figure) throw new Error('The server left this formula unanswered.');
  return 'error' in figure ? figure : { cells: [['value' in figure ? Number(figure.value) : figure.text]] };
}

export class LedgerView {
  moment: Moment | undefined;
  private gathering: { queries: FigureQuery[]; figures: Promise<Figure[]> } | undefined;
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly api: Api,
    private readonly onMoment: () => void,
  ) {}

  /** Requests take turns, so that each knows the position that the first one fixed. */
  private inTurn<Answer extends Moment>(
    request: (position: number | undefined, signal: AbortSignal) => Promise<Answer>,
  ): Promise<Answer> {
    const turn = this.lastTurn.then(async () => {
      const answer = await request(this.moment?.position, AbortSignal.timeout(PATIENCE_MILLISECONDS));
      if (!this.moment) {
        this.moment = { position: answer.position, at: answer.at };
        this.onMoment();
      }
      return answer;
    });
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private async gather(queries: readonly FigureQuery[]): Promise<Figure[]> {
    let seen;
    do {
      seen = queries.length;
      await new Promise((resolve) => setTimeout(resolve, QUIET_MILLISECONDS));
    } while (queries.length > seen);
    const { figures } = await this.inTurn((position, signal) => {
      if (this.gathering?.queries === queries) this.gathering = undefined;
      return this.api.call(figureApi.query, {
        body: { queries: [...queries], position },
        signal,
        ...unattended,
      });
    });
    return figures;
  }

  async figure(query: FigureQuery): Promise<FormulaAnswer> {
    if (!this.gathering || this.gathering.queries.length === MOST_QUERIES_IN_A_REQUEST) {
      const queries: FigureQuery[] = [];
      this.gathering = { queries, figures: this.gather(queries) };
    }
    const place = this.gathering.queries.push(query) - 1;
    return answerOf((await this.gathering.figures)[place]);
  }

  async lines(named: Named): Promise<FormulaAnswer> {
    const { figure, lines } = await this.inTurn((position, signal) =>
      fetchLines(this.api, { measure: 'balance', arguments: named }, { position, signal, ...unattended }),
    );
    if ('error' in figure) return figure;
    const rows = lines.map((line) =>
      LINE_COLUMNS.map(({ name, text }) => (name === 'amount' ? Number(text(line)) : text(line))),
    );
    return { cells: [LINE_COLUMNS.map(({ name }) => name), ...rows] };
  }

  async report({ id = '', period, ...named }: Named): Promise<FormulaAnswer> {
    const { columns, rows } = await this.inTurn(async (position, signal) => ({
      ...(await this.api.call(reportApi.run, {
        body: { id, period, arguments: named, position },
        signal,
        ...unattended,
      })),
      at: new Date().toISOString(),
    }));
    const cells = rows.map((row) =>
      columns.map((column, place) => {
        const cell = row[place] ?? '';
        return isFigure(column) && cell !== '' ? cellNumber(column, cell) : cell;
      }),
    );
    return { cells: [columns.map(({ name }) => name), ...cells] };
  }
}
