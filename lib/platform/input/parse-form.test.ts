import { expect, test } from 'vitest';
import * as z from 'zod';
import { amount, text } from './fields';
import { parseForm } from './parse-form';

const form = z.object({ name: text(20), cost: amount });

test.each([
  ['en', '12,000', '12000'],
  ['en', '€1,234', '1234'],
  ['de', '12.500 €', '12500'],
  ['nl', '1.250', '1250'],
  ['en', '12.500', undefined],
  ['de', '12,500', undefined],
  ['de', '1.234', undefined],
  ['pl', '12.000', undefined],
  ['fr', '12,000', undefined],
])('on a page in %s, the amount %s is %s', async (locale, typed, read) => {
  const parsed = await parseForm(form, { name: typed, cost: typed }, async () => locale);
  if (read) expect(parsed.value).toEqual({ name: typed, cost: read });
  else expect(parsed.error.fields.cost.code).toBe('amount-ambiguous');
});
