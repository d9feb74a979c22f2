import * as z from 'zod';
import type { CountOptions } from '@/lib/core/counting/options';
import { EXCLUSIONS, FUNDED_BY, type CountResult } from '@/lib/core/counting/result';
import { readInput } from './election-file';
import { printable } from './table';

const ratio = z.string().regex(/^\d{1,100000}\/[1-9]\d{0,99999}$/, 'expected a fraction like 1/3');
const isPart = (value: string): boolean => {
  const [numerator, denominator] = value.split('/').map(BigInt);
  return numerator <= denominator;
};

// Only what the checks read. The options are checked when the election is prepared with them.
const resultSchema = z.object({
  options: z.custom<CountOptions>((value) => value instanceof Object, 'expected the options'),
  ballots: z.number(),
  funded: z.array(z.string()),
  spent: z.string().regex(/^\d+\.\d{2,}$/, 'expected an amount like 1500.00'),
  share: ratio,
  fractions: z.record(z.string(), ratio.pipe(z.string().refine(isPart, 'above 1'))).optional(),
  steps: z.array(
    z.object({
      project: z.string(),
      by: z.enum(FUNDED_BY),
      price: ratio.optional(),
      depth: z.number().optional(),
    }),
  ),
  excluded: z.array(
    z.object({
      project: z.string(),
      reason: z.enum(EXCLUSIONS),
    }),
  ),
  comparison: z
    .object({ preferRule: z.number(), preferGreedy: z.number(), replaced: z.boolean() })
    .optional(),
});

/** Reads what `evenshare count --json` printed. */
export function readResultFile(path: string): CountResult {
  const bytes = readInput(path);
  // PowerShell writes redirected output as UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  const refuse = (reason: string): never => {
    throw new Error(`${path} is not the output of count --json: ${printable(reason)}.`);
  };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    refuse('it is not JSON');
  }
  const { data, error } = resultSchema.safeParse(json);
  return data ?? refuse(`${error.issues[0].path.join('.')}: ${error.issues[0].message}`);
}
