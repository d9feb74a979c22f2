import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dependencies } from '@/package.json';
import { notices } from '@/scripts/notices.mjs';

test('the notices name every dependency, with the licence texts of what browsers are sent', () => {
  const text = notices();
  for (const name of Object.keys(dependencies)) expect(text).toContain(`\n${name} `);
  for (const file of [
    'leaflet',
    '@fontsource-variable/figtree',
    'tailwindcss',
    'next/dist/compiled/react-dom',
  ]) {
    const licence = readFileSync(`node_modules/${file}/LICENSE`, 'utf8');
    expect(text).toContain(licence.replaceAll('\r\n', '\n').trim());
  }
  expect(text).not.toContain('\nvitest ');
});
