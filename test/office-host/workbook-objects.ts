// Workbook, worksheets and charts, under the names that office.js sends. A member that is not here is refused.
import { areaOf, LAST_COLUMN, LAST_ROW } from './areas';
import { EVENTS } from './book';
import { serialOf } from './coercion';
import { fail } from './excel-error';
import { Range, rangeAreas, settable, unlessProtected } from './range-objects';

const LONGEST_PROPERTY_KEY = 255;

const found = (item, key) => item ?? fail('ItemNotFound', `The requested resource ${key} does not exist.`);

function customProperties({ properties }) {
  const GetItemOrNullObject = (key) =>
    properties.has(key.toLowerCase())
      ? { Value: properties.get(key.toLowerCase()), Delete: () => void properties.delete(key.toLowerCase()) }
      : null;
  return {
    GetItemOrNullObject,
    GetItem: (key) => found(GetItemOrNullObject(key), key),
    Add(key, value) {
      if (key.length > LONGEST_PROPERTY_KEY) fail('InvalidArgument', 'The key is too long.');
      properties.set(key.toLowerCase(), value);
      return GetItemOrNullObject(key);
    },
  };
}

const definedNames = ({ names }) => ({
  GetItemOrNullObject: (name) =>
    names.has(name.toLowerCase()) ? { Formula: names.get(name.toLowerCase()) } : null,
});

function charts(sheet) {
  const chart = (drawn) =>
    settable(['Name'], (_, name) => (drawn.name = name), {
      Title: settable(['Text'], (_, title) => (drawn.title = title)),
      Legend: settable(['Position'], (_, legend) => (drawn.legend = legend)),
      SetPosition: (first, last) => void (drawn.at = areaOf(`${first}:${last}`)),
      Delete: () => void (sheet.charts = sheet.charts.filter((other) => other !== drawn)),
    });
  const GetItemOrNullObject = (name) =>
    sheet.charts.filter((drawn) => drawn.name === name).map(chart)[0] ?? null;
  return {
    GetItemOrNullObject,
    GetItem: (name) => found(GetItemOrNullObject(name), name),
    Add(type, { area }, seriesBy) {
      unlessProtected(sheet);
      sheet.charts.push({ type, data: area, seriesBy });
      return chart(sheet.charts.at(-1));
    },
  };
}

function worksheet(book, sheet) {
  const range = (area) => new Range(book, sheet, area);
  return {
    Id: sheet.id,
    Name: sheet.name,
    get Visibility() {
      return sheet.hidden ? 'Hidden' : 'Visible';
    },
    set Visibility(visibility) {
      sheet.hidden = visibility !== 'Visible';
    },
    Protection: { Protected: sheet.protected },
    CustomProperties: customProperties(sheet),
    Names: definedNames(sheet),
    Charts: charts(sheet),
    FreezePanes: {
      FreezeRows: (rows) => void (sheet.frozenRows = rows),
      Unfreeze: () => void (sheet.frozenRows = 0),
    },
    PageLayout: { SetPrintTitleRows: (rows) => void (sheet.printTitleRows = rows) },
    GetRange: (address) =>
      range(address ? areaOf(address) : { row: 0, column: 0, rows: LAST_ROW, columns: LAST_COLUMN }),
    GetRangeByIndexes: (row, column, rows, columns) => range({ row, column, rows, columns }),
    GetRanges: (addresses) => rangeAreas(sheet, addresses),
    GetUsedRangeOrNullObject(valuesOnly) {
      const area = book.usedArea(sheet, valuesOnly);
      return area ? range(area) : null;
    },
    Activate: () => book.activate(sheet),
    Delete() {
      unlessProtected(book);
      book.deleteSheet(sheet);
    },
  };
}

export function workbook(book) {
  const registrations = Object.keys(EVENTS).map((event) => [
    `_Register${event}Event`,
    () => void book.registered.add(event),
  ]);
  return {
    Worksheets: {
      ...Object.fromEntries(registrations),
      items: () => book.sheets.map((sheet) => worksheet(book, sheet)),
      GetItem: (key) =>
        worksheet(book, found(book.sheets.find(({ id }) => id === key) ?? book.sheetNamed(key), key)),
      GetActiveWorksheet: () => worksheet(book, book.active),
      Add(name) {
        unlessProtected(book);
        return worksheet(book, book.addSheet(name));
      },
    },
    Names: definedNames(book),
    Protection: { Protected: book.protected },
    Application: { Calculate: (type) => book.calculation.touch({ full: type.startsWith('Full') }) },
    Functions: { Date: (year, month, day) => ({ Value: serialOf(year, month, day, book.dateSystem) }) },
    GetSelectedRanges() {
      if (book.chartSelected)
        fail('InvalidSelection', 'The current selection is invalid for this operation.');
      return { Areas: { GetItemAt: () => new Range(book, book.active, book.active.selection) } };
    },
  };
}
