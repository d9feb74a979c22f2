import next from 'eslint-config-next/core-web-vitals';
import { defineConfig, globalIgnores } from 'eslint/config';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';
import { layers } from './scripts/lint/layers.js';
import { noIgnoredResult } from './scripts/lint/no-ignored-result.js';

const TESTS = ['**/*.test.ts', '**/*.test.tsx', 'e2e/**', 'test/**'];
const DATABASE = [
  '@prisma/*',
  'pg',
  '**/platform/db/*',
  '!**/platform/db/models',
  '!**/platform/db/health',
];
const NEXT = ['next', 'next/*', 'next-auth', 'next-intl/server'];
const NODE = [...builtinModules.map((name) => `/${name}`), 'node:*'];
const forbidImports = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  globalIgnores([
    '.next',
    'dist',
    '.data',
    'lib/platform/db/generated',
    'test-results',
    'next-env.d.ts',
  ]),
  { files: ['{app,components}/**'], extends: [next] },
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { evenshare: { rules: { 'no-ignored-result': noIgnoredResult } } },
    rules: {
      'evenshare/no-ignored-result': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['{app,components}/**'],
    ignores: TESTS,
    rules: forbidImports(DATABASE, 'Only lib touches the database.'),
  },
  { ...layers, ignores: TESTS },
  {
    files: ['lib/{platform,domain}/**'],
    ignores: TESTS,
    rules: forbidImports(NEXT, 'Only the web layer and those above it know of Next.js.'),
  },
  {
    files: ['lib/core/**'],
    ignores: TESTS,
    rules: forbidImports(
      [...DATABASE, ...NEXT, ...NODE, 'next-intl', 'react'],
      'The core also runs in the browser.',
    ),
  },
);
