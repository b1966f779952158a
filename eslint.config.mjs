import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { layers } from './scripts/layers.mjs';

const source = ['*.ts', '{adapters,callbackify,helpers,types}/**/*.ts'];
const unused = ['error', { argsIgnorePattern: '^_' }];

export default defineConfig(
  { ignores: ['.cache/', 'dist/', '**/*.d.ts', '*.js', '{adapters,callbackify}/*.js'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-unused-vars': unused,
      'prefer-const': 'error',
    },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: source,
    extends: [typescript.configs.recommendedTypeChecked],
    plugins: { project: { rules: { layers } } },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'project/layers': 'error',
      'no-new-func': 'error',
      // Prettier leaves comments alone.
      'max-len': ['error', { code: 120, comments: 100 }],
      // `arguments` is passed on as it is, where a rest parameter would compile to a copy.
      'prefer-rest-params': 'off',
      // The entry points are CommonJS functions: `export =`, `import = require` and a merged
      // namespace.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowObjectTypes: 'always' }],
      '@typescript-eslint/no-unused-vars': unused,
      // Built-ins are detached on purpose, and a rejection is passed on whatever it is.
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
    },
  },
  {
    files: source,
    ignores: ['helpers/host/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['process', 'require', 'module', 'global', 'Buffer'].map((name) => ({
          name,
          message: 'Only helpers/host/ touches the host.',
        })),
      ],
    },
  },
  {
    // Only `any` and `Function` match every function, and only `@ts-ignore` suits an error that may not occur.
    files: ['types/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
    },
  },
  {
    files: ['test/**/*.{ts,mts,cts}'],
    languageOptions: {
      parser: typescript.parser,
      globals: {
        ...globals['shared-node-browser'],
        ...globals.worker,
        HermesInternal: 'readonly',
        classFixtures: 'readonly',
      },
    },
  },
  { files: ['test/neighbours/runners/**'], languageOptions: { globals: globals.jest } },
  // Type tests declare much that never runs. The compiler checks their names.
  {
    files: ['test/types/**'],
    rules: { 'no-redeclare': 'off', 'no-undef': 'off', 'no-unused-vars': 'off' },
  },
);
