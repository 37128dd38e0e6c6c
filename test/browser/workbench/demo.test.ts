import { clockOn } from '../../../server/clock';
import { openDemo } from '../../../server/demo/open-demo';
import { bookNamed } from '../../../src/books/books';
import { eventually, screenshot, WEB_ROOT } from '../../support/browser';
import { atTheEnd, freshLocation } from '../../support/databases';
import { serve } from '../../support/server';
import { openWorkbench } from '../hosts/workbench';

let host, rows;

beforeAll(async () => {
  const site = await openDemo(await freshLocation(), bookNamed('oregon'), clockOn('2026-10-05'));
  atTheEnd(() => site.close());
  host = await openWorkbench((await serve(site, { webRoot: WEB_ROOT })).origin);
});

test('the first visit to a demo opens the sample sheets', async () => {
  await host.page.getByText(/Choose a demo user in the pane/).waitFor();
  await screenshot(host.page, 'workbench-welcome');
  await host.pane.getByRole('button', { name: /accountant/i }).click();
  await eventually(host.sheetNames, ['Budget', 'Sample batch']);
  expect(await host.activeSheet()).toBe('Sample batch');
  expect((await host.cells('Sample batch')).flat()).toContain('Gas analyzer repair');

  rows = await host.cells('Budget');
  const [, , budget, spent, encumbered, available] = rows.find(([label]) => label === 'Total');
  expect(Math.min(budget, spent, encumbered)).toBeGreaterThan(0);
  expect(available).toBeCloseTo(budget - spent - encumbered, 2);
  expect(rows.flat().filter((cell) => String(cell).startsWith('#'))).toEqual([]);
  await screenshot(host.page, 'workbench-batch');
});

test('the next visit adds none, and the grid follows the dark theme', async () => {
  await host.reload();
  await host.pane.getByText(/Demo accountant/).waitFor();
  await host.page.emulateMedia({ colorScheme: 'dark' });
  await host.select('Budget', 'D7');
  await host.page.waitForFunction(() => window.workbench.grid.api.isDarkMode());
  expect(await host.cells('Budget')).toEqual(rows);
  expect(await host.sheetNames()).toEqual(['Budget', 'Sample batch']);
  await screenshot(host.page, 'workbench-dark');
  expect(host.page.faults).toEqual([]);
});
