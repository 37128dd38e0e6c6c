// Marks are conditional formats: they lie over the user's formatting, and one rule covers hundreds of cells.
import type { Severity } from '../../../src/edits/finding';
import { areaAddress, cellAddress } from '../address';
import type { Mark } from '../workbook';
import { askProtection } from './session';

const COLORS: Record<Severity, { fill: string; font: string }> = {
  fatal: { fill: '#FDD5D7', font: '#8E1219' },
  warning: { fill: '#FFF0BF', font: '#6B4E00' },
};
/** At 18 characters each, their list stays well short of the 8,192 that Excel allows in a formula. */
const AREAS_IN_A_RULE = 250;

interface Rule {
  readonly severity: Severity;
  readonly addresses: readonly string[];
}

/** Always true. Its text tells our rules from the user's, in a copied or reopened sheet too. */
const formulaOf = (severity: string) => `=ISTEXT("Fundsheet ${severity}")`;
const OUR_FORMULAS = Object.keys(COLORS).map(formulaOf);

/** Cells that follow each other down a column become one address. */
function addressesOf(marks: Mark[]): string[] {
  const runs: { row: number; column: number; rows: number; columns: 1 }[] = [];
  for (const { row, column } of marks.sort((a, b) => a.column - b.column || a.row - b.row)) {
    const last = runs.at(-1);
    if (last?.column === column && last.row + last.rows === row) last.rows += 1;
    else runs.push({ row, column, rows: 1, columns: 1 });
  }
  return runs.map((run) => (run.rows === 1 ? cellAddress(run) : areaAddress(run)));
}

function rulesFor(marks: readonly Mark[]): Rule[] {
  const worst = new Map<string, Mark>();
  for (const mark of marks) {
    const cell = cellAddress(mark);
    if (worst.get(cell)?.severity !== 'fatal') worst.set(cell, mark);
  }
  return (['warning', 'fatal'] as const).flatMap((severity) => {
    const addresses = addressesOf([...worst.values()].filter((mark) => mark.severity === severity));
    return Array.from({ length: Math.ceil(addresses.length / AREAS_IN_A_RULE) }, (_, at) => ({
      severity,
      addresses: addresses.slice(at * AREAS_IN_A_RULE, (at + 1) * AREAS_IN_A_RULE),
    }));
  });
}

function fingerprint(rules: { formula: string; addresses: readonly string[] }[]): string {
  return rules
    .flatMap(({ formula, addresses }) => addresses.map((address) => formula + address))
    .sort()
    .join();
}

export async function markCells(
  context: Excel.RequestContext,
  id: string,
  marks: readonly Mark[],
): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(id);
  const formats = () => sheet.getRange().untrack().conditionalFormats;
  const refuseIfProtected = askProtection(sheet);
  const all = formats().load('items/id,items/type');
  await context.sync();
  const custom = all.items
    .filter(({ type }) => type === Excel.ConditionalFormatType.custom)
    .map(({ id: ruleId }) => {
      const format = formats().getItem(ruleId);
      return { ruleId, rule: format.custom.rule.load('formula'), areas: format.getRanges().load('address') };
    });
  await context.sync();
  const ours = custom.filter(({ rule }) => OUR_FORMULAS.includes(rule.formula));

  // A change by an add-in empties the user's undo list, so none is made without need.
  const wanted = rulesFor(marks);
  const present = ours.map(({ rule, areas }) => ({
    formula: rule.formula,
    addresses: areas.address.match(/(?<=!)[A-Z\d:]+(?=,|$)/g) ?? [areas.address],
  }));
  if (
    fingerprint(present) ===
    fingerprint(wanted.map((rule) => ({ ...rule, formula: formulaOf(rule.severity) })))
  )
    return;
  refuseIfProtected();

  // An ID is a place in the list, and deleting one rule renumbers those after it.
  for (const { ruleId } of ours.sort((a, b) => Number(b.ruleId) - Number(a.ruleId)))
    formats().getItem(ruleId).delete();
  for (const { severity, addresses } of wanted) {
    const { rule, format } = sheet.getRanges(addresses.join(',')).conditionalFormats.add('Custom').custom;
    rule.formula = formulaOf(severity);
    format.fill.color = COLORS[severity].fill;
    format.font.color = COLORS[severity].font;
  }
  await context.sync();
}
