import { Client } from '../../../src/client/client';
import { createFormulas } from '../../../src/client/formulas/formulas';
import { mountPane } from '../../shell/mount';
import { workbookOf } from './blank';
import { FundFormulas } from './fund-formulas';
import { Grid } from './grid';
import { gridWorkbook } from './grid-workbook';
import { KeptSheets } from './kept-sheets';
import { Marks } from './marks';

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Known well before the tables have loaded, so the sheets need not wait for those. */
function siteOf(client: Client) {
  return new Promise<ReturnType<Client['state']>['site']>((resolve) => {
    const look = () => {
      const { site, starting } = client.state();
      if (site || !starting) resolve(site);
    };
    client.subscribe(look);
    look();
  });
}

async function start(): Promise<void> {
  const client = new Client({ origin: location.origin });
  const formulas = createFormulas(client);
  const site = await siteOf(client);
  const kept = new KeptSheets(site?.id ?? '');
  const stored = await kept.load();

  element('opening').remove();
  const grid = new Grid(element('grid'));
  await grid.show(stored?.workbook ?? workbookOf('Fundsheet'));
  const marks = new Marks(grid);
  const fundFormulas = new FundFormulas(grid, formulas);
  const workbook = gridWorkbook(grid, marks, fundFormulas);
  kept.follow(grid);
  void fundFormulas.recalculate();

  mountPane(element('pane'), { client, workbook, formulas });
  // For the browser's console, and the tests.
  Object.assign(window, { workbench: { workbook, grid, marks, kept } });
}

void start();
