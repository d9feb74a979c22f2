import { expect, test, vi } from 'vitest';
import { lettersPdf } from './letters';

vi.mock('@/lib/platform/env/config', () => ({
  config: () => ({ EVENSHARE_URL: 'https://vote.example.org' }),
}));

test('no text adds a page or a command to the letters', async () => {
  const text = `Łódź) /JavaScript (\\${'\nmore'.repeat(100)}`;
  const city = { name: text, contact: text, locale: 'en', timeZone: 'UTC', accent: '#0b6b5d' };
  const holder = { code: 'AAAA-BBBB-CCCC-DDDD', name: text, address: text, district: text };
  const round = { name: text, slug: 'a', phase: 'voting', currency: 'EUR' };
  const pdf = Buffer.from(await lettersPdf(city, round, [holder, holder])).toString('latin1');
  expect(pdf.match(/\/Type \/Page\n/g)).toHaveLength(2);
  expect(pdf).not.toContain('/JavaScript');
});
