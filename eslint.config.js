import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

const OFFICE_GLOBALS = ['Office', 'Excel', 'OfficeExtension', 'OfficeRuntime', 'CustomFunctions'];
const HOST_GLOBALS = ['window', 'document', 'localStorage', 'fetch', 'crypto', 'process', 'Buffer'];

const layers = {
  server: { regex: '(^|/)server/', message: 'Browser and shared code never import the server.' },
  browser: { regex: '(^|/)(taskpane|functions)/', message: 'Imports point inward to src.' },
  client: { regex: '(^|/)client/', message: 'Only browser code uses src/client.' },
  node: { regex: '^node:', message: 'Only the server uses Node.' },
  ui: { regex: '^(react|@fluentui|@tanstack)', message: 'Only the pane uses React.' },
  univer: { regex: '^@univerjs', message: 'Only taskpane/workbook/grid uses Univer.' },
};
const importsNone = (...names) => ({
  'no-restricted-imports': ['error', { patterns: names.map((name) => layers[name]) }],
});

export default tseslint.config(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.js'], rules: { 'no-undef': 'off' } },
  {
    files: ['{src,server,taskpane,functions}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-restricted-globals': ['error', ...OFFICE_GLOBALS],
      eqeqeq: 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['server/**'], rules: importsNone('browser', 'client', 'ui', 'univer') },
  { files: ['src/client/**'], rules: importsNone('server', 'browser', 'node', 'ui', 'univer') },
  {
    files: ['src/**'],
    ignores: ['src/client/**'],
    rules: {
      ...importsNone('server', 'browser', 'client', 'node', 'ui', 'univer'),
      'no-restricted-globals': ['error', ...OFFICE_GLOBALS, ...HOST_GLOBALS],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
    },
  },
  {
    files: ['taskpane/**', 'functions/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      ...importsNone('server', 'node', 'univer'),
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  { files: ['taskpane/workbook/grid/**'], rules: importsNone('server', 'node') },
  { files: ['taskpane/workbook/excel/**', 'functions/**'], rules: { 'no-restricted-globals': 'off' } },
);
