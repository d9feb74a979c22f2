import next from 'eslint-config-next/core-web-vitals';
import { defineConfig, globalIgnores } from 'eslint/config';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.test.tsx', 'e2e/**', 'test/**'];
const PRISMA = ['@prisma/*', 'pg', '@/lib/db', '@/lib/db/*'];
const forbidImports = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  globalIgnores(['.next', 'dist', '.data', 'lib/db/generated', 'test-results', 'next-env.d.ts']),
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
    rules: {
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
    rules: forbidImports(PRISMA, 'Only lib touches the database.'),
  },
  {
    files: ['lib/**'],
    ignores: TESTS,
    rules: forbidImports(['@/app/*', '@/components/*'], 'Imports point from pages to lib.'),
  },
  {
    files: ['lib/{counting,formats,explain}/**'],
    ignores: TESTS,
    rules: forbidImports(
      [
        ...PRISMA,
        ...builtinModules.map((name) => `/${name}`),
        'node:*',
        'next',
        'next/*',
        '@/app/*',
        '@/components/*',
      ],
      'This folder also runs in the browser.',
    ),
  },
);
