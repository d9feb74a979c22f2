import * as z from 'zod';
import type { CategoryLimit, PabulibLimits, PlainLimit } from './types';

type LimitsShape = {
  [Name in PlainLimit]: z.ZodOptional<
    NonNullable<PabulibLimits[Name]> extends string ? z.ZodString : z.ZodNumber
  >;
} & { byCategory: z.ZodOptional<z.ZodType<readonly CategoryLimit[]>> };

/** Pabulib's ballot limits in JSON, with the caller's own schemas for a number and an amount. */
export function limitsSchema(number: z.ZodNumber, amount: z.ZodString): z.ZodObject<LimitsShape> {
  const inBoth = {
    minLength: number.optional(),
    maxLength: number.optional(),
    maxSumCost: amount.optional(),
  };
  return z.object({
    ...inBoth,
    minSumCost: amount.optional(),
    minPoints: number.optional(),
    maxPoints: number.optional(),
    minSumPoints: number.optional(),
    maxSumPoints: number.optional(),
    byCategory: z.array(z.object({ category: z.string(), ...inBoth })).optional(),
  });
}
