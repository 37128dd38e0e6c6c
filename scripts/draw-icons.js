// Draws the add-in's icons, which Excel takes only as bitmaps. Run it after changing a drawing below.
import { mkdirSync } from 'node:fs';
import packagedChromium from '@sparticuz/chromium';
import { chromium } from 'playwright-core';

const FOLDER = 'taskpane/workbook/excel/public/icons';
const RIBBON_SIZES = [16, 32, 80];
const [BLUE, GREEN, GRAY] = ['#0F6CBD', '#107C41', '#616161'];

// Each is drawn on a grid of 16, so that straight lines stay sharp at every size.
const sheet = `<rect x="1.5" y="1.5" width="11" height="12" rx="1" fill="#fff" stroke="${GRAY}"/>
  <path d="M2 4.5h10M2 7.5h10M2 10.5h10M5.5 2v11" stroke="${GRAY}"/>`;
const badge = (color, sign) => `<circle cx="11.5" cy="11.5" r="4.5" fill="${color}"/>
  <path d="${sign}" stroke="#fff" stroke-linecap="round" stroke-linejoin="round"/>`;

const DRAWINGS = {
  fundsheet: `<rect width="16" height="16" rx="3" fill="${BLUE}"/>
    <path d="M8 2l6 3v1H2V5zM3 7h2v3H3zM7 7h2v3H7zM11 7h2v3h-2zM2 11h12v1H2zM2 13h12v1H2z" fill="#fff"/>`,
  new: sheet + badge(GREEN, 'M11.5 9v5M9 11.5h5'),
  check: sheet + badge(BLUE, 'M9.3 11.7l1.5 1.5 2.9-3.2'),
  drill: sheet + badge(BLUE, 'M11.5 9v5M9.5 12l2 2 2-2'),
  reports: `<rect x="2.5" y="0.5" width="11" height="15" rx="1" fill="#fff" stroke="${GRAY}"/>
    <path d="M4 3.5h8M4 5.5h5" stroke="${GRAY}"/><path d="M4 11h2v3H4zM7 8h2v6H7zM10 10h2v4h-2z" fill="${BLUE}"/>`,
  refresh: `<path d="M2.6 7a5.5 5.5 0 0 1 10.2-1.7M13.2 2v3.6H9.6M13.4 9a5.5 5.5 0 0 1-10.2 1.7M2.8 14v-3.6h3.6"
    stroke="${GREEN}" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round"/>`,
};

mkdirSync(FOLDER, { recursive: true });
const browser = await chromium.launch({
  executablePath: process.env.FUNDSHEET_BROWSER ?? (await packagedChromium.executablePath()),
});
const page = await browser.newPage();
for (const [name, drawing] of Object.entries(DRAWINGS)) {
  for (const size of name === 'fundsheet' ? [...RIBBON_SIZES, 64] : RIBBON_SIZES) {
    await page.setContent(
      `<svg viewBox="0 0 16 16" width="${size}" height="${size}" fill="none">${drawing}</svg>`,
    );
    await page.locator('svg').screenshot({ path: `${FOLDER}/${name}-${size}.png`, omitBackground: true });
  }
}
await browser.close();
