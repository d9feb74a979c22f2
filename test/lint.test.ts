import { readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { LAYERS } from '@/scripts/lint/layers';

// Without types, linting one file takes a moment. The rule about results needs them.
const untyped = new ESLint({
  overrideConfig: [
    typescript.configs.disableTypeChecked,
    { rules: { 'evenshare/no-ignored-result': 'off' } },
  ],
});

async function brokenRules(linter, filePath, code) {
  const [{ messages }] = await linter.lintText(code, { filePath });
  return messages.map(({ ruleId, line, message }) => `${line} ${ruleId ?? message}`);
}

test('lib holds the five layers, and they hold the folders that the linter knows', () => {
  const found = readdirSync('lib').map((layer) => [layer, readdirSync(`lib/${layer}`).sort()]);
  const known = Object.entries(LAYERS).map(([layer, folders]) => [layer, folders.toSorted()]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(known));
});

test.each([
  ['lib/domain/voters/a.ts', '@/lib/domain/rounds/phases', undefined],
  ['lib/domain/rounds/a.ts', '@/lib/domain/voters/voting-code', 'boundaries/dependencies'],
  ['lib/domain/rounds/a.ts', '../voters/voting-code', 'boundaries/dependencies'],
  ['lib/core/basics/a.ts', '@/lib/platform/env/config', 'boundaries/dependencies'],
  ['lib/web/http/a.ts', '@/components/ui/card', 'boundaries/dependencies'],
  ['components/ui/a.ts', '@/lib/entry/server/serve', 'boundaries/dependencies'],
  ['components/ui/a.ts', '@/lib/platform/db/client', 'no-restricted-imports'],
  ['lib/core/bundle/a.ts', 'node:fs', 'no-restricted-imports'],
  ['lib/domain/city/a.ts', 'next/headers', 'no-restricted-imports'],
  ['lib/domain/unlisted/a.ts', 'zod', 'boundaries/no-unknown-files'],
])('in %s, even a type from %s breaks the rule %s', async (file, source, rule) => {
  const code = `import type { A } from '${source}';\nexport type B = A;\n`;
  expect(await brokenRules(untyped, file, code)).toEqual(rule ? [`1 ${rule}`] : []);
});

test('a Result cannot be dropped without saying so', async () => {
  const code = `import type { Result } from './result';
    declare function act(): Promise<Result>;
    await act();
    await Promise.all([act(), act()]);
    void (await act());
    export const kept = await act();`;
  expect(await brokenRules(new ESLint(), 'lib/core/basics/hash.ts', code)).toEqual([
    '3 evenshare/no-ignored-result',
    '4 evenshare/no-ignored-result',
  ]);
});
