// The workbench: the grid, the bar above it, and the pane beside it.
import { createRoot } from 'react-dom/client';
import { signInApi, type SiteInfo } from '../../../src/api/sign-in';
import { Client } from '../../../src/client/client';
import { createFormulas } from '../../../src/client/formulas/formulas';
import { mountPane } from '../../shell/mount';
import { keepFilesForOffline } from '../keep-files';
import { workbookOf } from './blank';
import { makeDropDownsLikeExcel } from './drop-down-arrow';
import { FileBar } from './file-bar';
import { FirstVisit } from './first-visit';
import { FundFormulas } from './fund-formulas';
import { Grid } from './grid';
import { gridWorkbook } from './grid-workbook';
import { KeptSheets } from './kept-sheets';
import { Marks } from './marks';
import { makeNumberFormatsLikeExcel } from './number-formats';
import { Surround } from './surround';

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** The server is asked first: the site that the client remembers may since have given way to another. */
function siteOf(client: Client): Promise<SiteInfo | undefined> {
  return client.api.call(signInApi.site, { patience: 15_000 }).catch(() => client.state().site);
}

async function start(): Promise<void> {
  const client = new Client({ origin: location.origin });
  const formulas = createFormulas(client);
  const site = await siteOf(client);
  const kept = new KeptSheets(site?.id ?? '');
  const stored = await kept.load();

  element('grid').replaceChildren();
  const grid = new Grid(element('grid'));
  await grid.show(stored?.workbook ?? workbookOf('Workbook'), stored?.activeSheet);
  makeDropDownsLikeExcel(grid);
  makeNumberFormatsLikeExcel(grid);
  const marks = new Marks(grid);
  const fundFormulas = new FundFormulas(grid, formulas);
  const pane = { client, formulas, workbook: gridWorkbook(grid, marks, fundFormulas) };
  kept.follow(grid);
  void fundFormulas.recalculate();

  const handle = mountPane(element('pane'), pane);
  createRoot(element('file-bar')).render(
    <Surround grid={grid} formulas={fundFormulas} pane={handle} foot={element('cell-message')}>
      <FileBar grid={grid} kept={kept} formulas={fundFormulas} />
      {!stored && Boolean(site?.demoUsers.length) && <FirstVisit pane={pane} />}
    </Surround>,
  );
  keepFilesForOffline();
  // For the browser's console, and the tests.
  Object.assign(window, { workbench: { ...pane, grid, marks, kept } });
}

start().catch((error: unknown) => {
  const words = `The workbench could not open: ${String(error)}`;
  element('grid').replaceChildren(
    Object.assign(document.createElement('p'), { id: 'opening', textContent: words }),
  );
  throw error;
});
