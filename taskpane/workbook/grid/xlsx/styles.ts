// A cell's look, between Univer and exceljs.
import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from '@univerjs/presets';
import type { Alignment, BorderStyle, Color, Style } from 'exceljs';

/** A file's color may be one of its theme's, lightened or darkened by a tint. */
type FileColor = Partial<Color> & { readonly tint?: number };

const SIDES = [
  ['t', 'top'],
  ['b', 'bottom'],
  ['l', 'left'],
  ['r', 'right'],
] as const;

const LINES: [BorderStyleTypes, BorderStyle][] = [
  [BorderStyleTypes.THIN, 'thin'],
  [BorderStyleTypes.HAIR, 'hair'],
  [BorderStyleTypes.DOTTED, 'dotted'],
  [BorderStyleTypes.DASHED, 'dashed'],
  [BorderStyleTypes.DOUBLE, 'double'],
  [BorderStyleTypes.MEDIUM, 'medium'],
  [BorderStyleTypes.THICK, 'thick'],
];

const ACROSS: [HorizontalAlign, Alignment['horizontal']][] = [
  [HorizontalAlign.LEFT, 'left'],
  [HorizontalAlign.CENTER, 'center'],
  [HorizontalAlign.RIGHT, 'right'],
];

const DOWN: [VerticalAlign, Alignment['vertical']][] = [
  [VerticalAlign.TOP, 'top'],
  [VerticalAlign.MIDDLE, 'middle'],
  [VerticalAlign.BOTTOM, 'bottom'],
];

const inFile = <Ours, Theirs>(pairs: [Ours, Theirs][], ours: unknown) =>
  pairs.find(([one]) => one === ours)?.[1];
const inGrid = <Ours, Theirs>(pairs: [Ours, Theirs][], theirs: unknown) =>
  pairs.find(([, other]) => other === theirs)?.[0];

function fileColor(color: Nullable<IColorStyle>): Partial<Color> | undefined {
  if (!color?.rgb) return undefined;
  return { argb: `FF${new ColorKit(color.rgb).toHexString().slice(1, 7).toUpperCase()}` };
}

function gridColor(color: FileColor | undefined, theme: readonly string[]): IColorStyle | undefined {
  const hex = color?.argb?.slice(-6) ?? theme[color?.theme ?? -1];
  if (!hex) return undefined;
  const tint = color?.tint ?? 0;
  const tinted = hex.replace(/../g, (pair) => {
    const level = parseInt(pair, 16);
    return Math.round(level + (tint < 0 ? level : 255 - level) * tint)
      .toString(16)
      .padStart(2, '0');
  });
  return { rgb: `#${tinted.toUpperCase()}` };
}

export function fileStyle(style: IStyleData): Partial<Style> {
  const fill = fileColor(style.bg);
  const borders = SIDES.flatMap(([ours, side]) => {
    const line = style.bd?.[ours];
    return line?.s
      ? [[side, { style: inFile(LINES, line.s) ?? 'thin', color: fileColor(line.cl) }] as const]
      : [];
  });
  return {
    numFmt: style.n?.pattern,
    font: {
      name: style.ff ?? 'Arial',
      size: style.fs ?? 10,
      bold: Boolean(style.bl),
      italic: Boolean(style.it),
      underline: Boolean(style.ul?.s),
      strike: Boolean(style.st?.s),
      color: fileColor(style.cl),
    },
    fill: fill && { type: 'pattern', pattern: 'solid', fgColor: fill },
    border: Object.fromEntries(borders),
    alignment: {
      horizontal: inFile(ACROSS, style.ht),
      vertical: inFile(DOWN, style.vt),
      wrapText: style.tb === WrapStrategy.WRAP,
    },
  };
}

export function gridStyle(
  { numFmt, font, fill, border, alignment }: Partial<Style>,
  theme: readonly string[],
): IStyleData {
  const borders = SIDES.flatMap(([ours, side]) => {
    const line = border?.[side];
    if (!line?.style) return [];
    const cl = gridColor(line.color, theme) ?? { rgb: '#000000' };
    return [[ours, { s: inGrid(LINES, line.style) ?? BorderStyleTypes.THIN, cl }] as const];
  });
  const style: IStyleData = {
    // Excel's "short date" follows the reader's region, and exceljs spells it in a way that no one sees.
    n: numFmt && numFmt !== 'General' ? { pattern: numFmt === 'mm-dd-yy' ? 'm/d/yyyy' : numFmt } : undefined,
    ff: font?.name,
    fs: font?.size,
    bl: font?.bold ? 1 : undefined,
    it: font?.italic ? 1 : undefined,
    ul: font?.underline ? { s: 1 } : undefined,
    st: font?.strike ? { s: 1 } : undefined,
    cl: gridColor(font?.color, theme),
    bg: fill?.type === 'pattern' && fill.pattern === 'solid' ? gridColor(fill.fgColor, theme) : undefined,
    bd: borders.length > 0 ? Object.fromEntries(borders) : undefined,
    ht: inGrid(ACROSS, alignment?.horizontal),
    vt: inGrid(DOWN, alignment?.vertical),
    tb: alignment?.wrapText ? WrapStrategy.WRAP : undefined,
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}
