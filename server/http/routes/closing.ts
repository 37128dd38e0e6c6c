import { closingApi, type YearEndOutcome } from '../../../src/api/closing';
import { signChecklist, yearEndChecklist } from '../../closing/checklist';
import { closeYear } from '../../closing/close-year';
import { loadController, reviewController } from '../../closing/controller';
import { openYear } from '../../closing/open-year';
import { yearEndStatus, type StepOutcome } from '../../closing/runs';
import { undoClose } from '../../closing/undo-close';
import { sheetOfBytes } from '../../files/read-file';
import { route, type Route } from '../route';

/** The entries are left out before the answer is stored under its key. The reports have them. */
const summary = async (outcome: Promise<StepOutcome>): Promise<YearEndOutcome> =>
  closingApi.close.response.parse(await outcome);

export const closingRoutes: readonly Route[] = [
  route(closingApi.status, yearEndStatus),
  route(closingApi.checklist, (context) => yearEndChecklist(context)),
  route(closingApi.sign, (context, { body: { items, note, withdraw } }) =>
    signChecklist(context, items, { note, withdraw }),
  ),
  route(closingApi.preview, (context, { body: { step } }) =>
    summary((step === 'close' ? closeYear : openYear)(context, { dryRun: true })),
  ),
  route(closingApi.close, (context, { body: { digest, accept_checklist: acceptChecklist } }) =>
    summary(closeYear(context, { digest, acceptChecklist })),
  ),
  route(closingApi.undo, (context, { body: { reason } }) => summary(undoClose(context, reason))),
  route(closingApi.open, (context, { body: { digest } }) => summary(openYear(context, { digest }))),
  route(closingApi.controller, reviewController),
  route(closingApi.loadController, async (context, { body }) => {
    const sheet =
      'cells' in body
        ? { cells: body.cells }
        : await sheetOfBytes(Buffer.from(body.content, 'base64'), body.name);
    return loadController(context, sheet, body.name);
  }),
];
