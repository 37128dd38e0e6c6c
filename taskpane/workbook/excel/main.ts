// The add-in's one runtime. Excel may start it for a formula or a ribbon button, with the pane closed.
import { registerFunctions } from '../../../functions/register';
import { Client } from '../../../src/client/client';
import { createFormulas } from '../../../src/client/formulas/formulas';
import { mountPane } from '../../shell/mount';
import { keepFilesForOffline } from '../keep-files';
import { createExcelWorkbook } from './excel-workbook';
import { officeTheme } from './office-theme';
import { registerRibbon } from './ribbon';
import { openSignInDialog } from './sign-in-dialog';

const element = document.getElementById('pane') ?? document.body;

function explain(text: string): void {
  element.replaceChildren(Object.assign(document.createElement('p'), { role: 'alert', textContent: text }));
}

async function start() {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel)
    throw new Error('This page is the Fundsheet add-in. Open it from the Home tab in Excel.');
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.12'))
    throw new Error('Fundsheet needs Excel 2021, Microsoft 365 or Excel on the web.');
  const client = new Client({ origin: location.origin, partition: Office.context.partitionKey });
  const workbook = createExcelWorkbook();
  const formulas = createFormulas(client);
  formulas.onRefresh(() => void workbook.recalculate().catch(reportError));
  const pane = { client, workbook, formulas, openSignInDialog };
  const handle = mountPane(element, pane);
  handle.setTheme(officeTheme());
  keepFilesForOffline();
  // For the browser's console and for tests.
  Object.assign(window, { fundsheet: { ...pane, handle } });
  return { formulas, handle };
}

if (typeof Office === 'undefined') {
  explain('Microsoft’s office.js did not load. Check the connection, then close and reopen the workbook.');
} else {
  // Excel may call a function or a button as soon as it is ready, so both are registered before that.
  const started = start();
  registerFunctions(started);
  registerRibbon(started);
  started.catch((error: Error) => explain(error.message));
}
