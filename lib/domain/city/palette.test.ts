import { expect, test } from 'vitest';
import { contrast, DEFAULT_ACCENT, paletteFor } from './palette';

test('accent text is readable on every background, whatever colour the city picks', () => {
  expect(contrast('#767676', '#ffffff')).toBeCloseTo(4.54, 2);
  const steps = ['00', '33', '66', '99', 'cc', 'ff'];
  for (const colour of steps.flatMap((r) =>
    steps.flatMap((g) => steps.map((b) => `#${r}${g}${b}`)),
  )) {
    const palette = paletteFor(colour);
    for (const ground of ['#ffffff', '#f1ece2', '#fff2cc', '#fdeae6', palette['--accent-soft']]) {
      expect(contrast(palette['--accent'], ground), colour).toBeGreaterThanOrEqual(4.5);
    }
  }
});

test('a dark colour is kept, and anything but a colour gives the default', () => {
  expect(paletteFor('#003078')['--accent']).toBe('#003078');
  expect(paletteFor('red;}')['--accent']).toBe(DEFAULT_ACCENT);
});
