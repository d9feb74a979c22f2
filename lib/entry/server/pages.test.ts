import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Next.js has no public setting for it. If this fails, see how it finds its own address now.
test('after an action, Next.js asks for the next page at __NEXT_PRIVATE_ORIGIN', () => {
  const source = readFileSync('node_modules/next/dist/server/app-render/action-handler.js', 'utf8');
  expect(source).toMatch(/let origin = process\.env\.__NEXT_PRIVATE_ORIGIN/);
});
