/** They make room in the toolbar for number formats, sorting and filtering. */
const SELDOM_USED = [
  'sheet.menu.paste',
  'sheet.command.set-range-font-family',
  'sheet.command.set-range-font-increase',
  'sheet.command.set-range-font-decrease',
  'sheet.command.set-range-stroke',
  'sheet.command.set-vertical-text-align',
  'sheet.command.set-text-rotation',
  'sheet.command.set-shrink-to-fit',
  'sheet.command.numfmt.set.currency',
  'base-ui.operation.toggle-shortcut-panel',
  'ui.operation.open-feature-search',
  'sheet.command.add-worksheet-merge',
  'sheet.command.set-range-underline',
  'sheet.command.numfmt.set.percent',
  'sheet.command.toggle-gridlines',
  'sheets-formula-ui.operation.calculation-options',
  ...[
    'financial',
    'logical',
    'text',
    'date',
    'lookup',
    'math',
    'statistical',
    'engineering',
    'information',
    'database',
  ].map((kind) => `formula-ui.operation.insert-function.${kind}`),
];

/** Univer's protection is between the users of its own server, and would protect nothing here. */
const PROTECTION = [
  'sheet.contextMenu.permission',
  'sheet.command.add-range-protection-from-toolbar',
  'sheet.command.add-range-protection-from-sheet-bar',
  'sheet.command.change-sheet-protection-from-sheet-bar',
  'sheet.command.delete-worksheet-protection-from-sheet-bar',
  'sheet.command.view-sheet-permission-from-sheet-bar',
];

/** What these make would not come back from an .xlsx file. */
const NOT_SAVED = [
  'sheet.menu.image',
  'sheet.menu.worksheet-background-image',
  'sheet.menu.data-validation',
  'data-validation.command.insert-quick-rule',
  'sheet.menu.quick-date',
  'sheet.menu.quick-dropdown',
];

/** It would strip the zeros from codes. */
const HARMFUL = ['sheet.contextMenu.text-to-number'];

export const HIDDEN_MENU_ITEMS = Object.fromEntries(
  [...SELDOM_USED, ...PROTECTION, ...NOT_SAVED, ...HARMFUL].map((id) => [id, { hidden: true }]),
);

/** Sort and filter come first, so that a narrow window never pushes them off the toolbar. */
export const TOOLBAR_ORDER = { 'ribbon.data': { order: -1 } };
