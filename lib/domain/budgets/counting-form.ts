import * as z from 'zod';
import {
  COMPARISONS,
  COMPLETIONS,
  MISFITS,
  RULES,
  STARTS,
  STOPS,
  TIE_BREAKS,
  UTILITIES,
} from '@/lib/core/counting/options';
import { parsePart } from '@/lib/core/formats/part';
import { amount, optional, wholeNumber } from '@/lib/platform/input/fields';

const part = z.string().transform((given, context) => {
  const parsed = parsePart(given);
  if (parsed === undefined) context.addIssue('part');
  return parsed ?? z.NEVER;
});

const ticked = optional(z.string().transform(() => true));

/** The fields of the counting rule. The form reads them too, to put them in words as they change. */
export const countingForm = z.object({
  rule: optional(z.enum(RULES)),
  utility: optional(z.enum(UTILITIES)),
  completion: optional(z.enum(COMPLETIONS)),
  stop: optional(z.enum(STOPS)),
  start: optional(z.enum(STARTS)),
  increment: optional(amount),
  comparison: optional(z.enum(COMPARISONS)),
  ties: optional(
    z
      .string()
      .transform((order) => order.split(','))
      .pipe(z.array(z.enum(TIE_BREAKS))),
  ),
  minSupport: optional(wholeNumber(0, 100_000_000)),
  minScore: optional(amount),
  minShare: optional(part),
  minCostShare: optional(part),
  misfit: optional(z.enum(MISFITS)),
  lastFit: optional(part),
  topUp: ticked,
  lastPart: ticked,
});
