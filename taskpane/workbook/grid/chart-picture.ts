// A bar chart, drawn as SVG: Univer's own charts are not open source.
import type { Cell } from '../../../src/tags/written-value';

const SERIES_COLORS = ['#0F6CBD', '#E08A1E', '#3A9B5C', '#8764B8', '#C4495B', '#69797E'];
const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumFractionDigits: 2 });
const CHARACTER_WIDTH = 6;

const escaped = (words: string) => words.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function text(x: number, y: number, words: string, room: number, attributes = ''): string {
  const fits = Math.max(2, Math.floor(room / CHARACTER_WIDTH));
  const letters = [...words.replace(/\p{Cc}/gu, ' ')];
  const shown = letters.length > fits ? `${letters.slice(0, fits - 1).join('')}…` : letters.join('');
  return `<text x="${x}" y="${y}" ${attributes}>${escaped(shown)}</text>`;
}

/** Round figures that span the values and zero. */
function ticksFor(values: readonly number[]): number[] {
  const low = values.reduce((least, value) => Math.min(least, value), 0);
  const high = values.reduce((most, value) => Math.max(most, value), 0);
  const rough = (high - low || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  return Array.from(
    { length: Math.max(2, Math.ceil(high / step) - first + 1) },
    (_, at) => (first + at) * step,
  );
}

/** `data` has the series' names in its first row, and the categories in its first column. */
export function chartPicture(
  title: string,
  data: readonly (readonly Cell[])[],
  width: number,
  height: number,
) {
  const [[, ...series] = [], ...rows] = data;
  const ticks = ticksFor(rows.flatMap((row) => row.slice(1).filter((cell) => typeof cell === 'number')));
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const longest = rows.reduce((most, [name]) => Math.max(most, String(name).length), 0);
  const left = Math.min(width * 0.4, longest * CHARACTER_WIDTH + 24);
  const [top, right, bottom] = [58, width - 28, height - 28];
  const x = (value: number) => left + ((value - low) / (high - low)) * (right - left);
  const band = (bottom - top) / Math.max(1, rows.length);
  const bar = Math.min(22, (band * 0.75) / Math.max(1, series.length));
  const color = (at: number) => SERIES_COLORS[at % SERIES_COLORS.length];
  const legendRoom = Math.min(130, (width - 28) / Math.max(1, series.length));

  const legend = series.map(
    (name, at) =>
      `<rect x="${14 + at * legendRoom}" y="36" width="10" height="10" fill="${color(at)}"/>` +
      text(29 + at * legendRoom, 45, String(name), legendRoom - 18),
  );
  const scale = ticks.map(
    (tick) =>
      `<path d="M${x(tick)} ${top}V${bottom}" stroke="${tick === 0 ? '#8A8886' : '#E6E6E6'}"/>` +
      text(x(tick), bottom + 16, COMPACT.format(tick), 80, 'text-anchor="middle"'),
  );
  const bars = rows.flatMap(([name, ...values], down) => {
    const middle = top + (down + 0.5) * band;
    return [
      text(left - 8, middle + 4, String(name), left - 16, 'text-anchor="end"'),
      ...values.map((value, at) =>
        typeof value === 'number'
          ? `<rect x="${x(Math.min(0, value))}" y="${middle + (at - series.length / 2) * bar}" ` +
            `width="${Math.abs(x(value) - x(0))}" height="${bar * 0.9}" fill="${color(at)}"/>`
          : '',
      ),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ' font-family="Arial, sans-serif" font-size="11" fill="#424242">',
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" fill="#FFFFFF" stroke="#D1D1D1"/>`,
    text(14, 24, title, width * 0.75, 'font-size="14" font-weight="bold" fill="#242424"'),
    ...legend,
    ...scale,
    ...bars,
    '</svg>',
  ].join('');
}
