import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { register } from 'tsx/esm/api';
import typescript from 'typescript-eslint';

register();
const { importRules } = await import('./scripts/lint/import-rules.ts');

export default defineConfig(
  globalIgnores([
    '**/dist',
    'storybook-static',
    '**/.cache',
    '**/*.styles.ts',
    '**/*.generated.ts',
    'kit/scaffold/templates',
    '!.storybook',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  typescript.configs.stylistic,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  litA11y.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { project: { rules: { imports: importRules } } },
    settings: { wc: { elementBaseClasses: ['LitElement', 'WidgetElement'] } },
    rules: {
      'project/imports': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // A field would hide a subclass's getter.
      '@typescript-eslint/class-literal-property-style': 'off',
      // An annotation is never in the way.
      '@typescript-eslint/no-inferrable-types': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.{test,check}.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', 300],
    },
  },
  {
    files: ['**/*.stories.ts', 'stories/**'],
    // A story's `html` is plain HTML, where `on-click` belongs to flows.
    rules: { 'lit/no-legacy-template-syntax': 'off' },
  },
  {
    files: ['**/*.{test,check}.ts'],
    // Chai asserts through properties, as in `expect(value).to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-empty-function': 'off' },
  },
);
