import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const FOLDERS = '{app,components,lib,test}/**';
const DATABASE_TESTS = `${FOLDERS}/*.db.test.ts`;

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    // The default spares a core, which on two cores is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // next-auth imports "next/server" without its extension, which only a bundler resolves.
    server: { deps: { inline: ['next-auth'] } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: [`${FOLDERS}/*.test.{ts,tsx}`], exclude: [DATABASE_TESTS] },
      },
      {
        extends: true,
        test: {
          name: 'database',
          include: [DATABASE_TESTS],
          globalSetup: 'test/support/postgres-server.ts',
          setupFiles: 'test/support/database-per-file.ts',
        },
      },
    ],
  },
});
