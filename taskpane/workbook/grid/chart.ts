import { ImageSourceType } from '@univerjs/presets';
import type { Chart } from '../workbook';
import { growToHold, readCells } from './cells';
import { chartPicture } from './chart-picture';
import type { Grid } from './grid';

/** The chart is a picture of the figures as they are now. */
export async function placeChart(grid: Grid, id: string, { name, title, data, at }: Chart): Promise<void> {
  growToHold(grid, id, at);
  const sheet = grid.sheet(id);
  const sum = (count: number, size: (index: number) => number) =>
    Array.from({ length: count }, (_, index) => size(index)).reduce((total, each) => total + each, 0);
  const width = sum(at.columns, (across) => sheet.getColumnWidth(at.column + across));
  const height = sum(at.rows, (down) => sheet.getRowHeight(at.row + down));
  const picture = chartPicture(title, readCells(grid, id, data).cells, width, height);
  const image = await sheet
    .newOverGridImage()
    .setSource(`data:image/svg+xml,${encodeURIComponent(picture)}`, ImageSourceType.BASE64)
    .setRow(at.row)
    .setColumn(at.column)
    .setWidth(width)
    .setHeight(height)
    .buildAsync();
  const drawingId = `chart ${id} ${name}`;
  sheet.getImageById(drawingId)?.remove();
  sheet.insertImages([{ ...image, drawingId }]);
  grid.forgetUndo();
}
