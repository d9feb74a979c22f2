import * as z from 'zod';
import type { PabulibLimits } from './types';

type LimitsShape = {
  [Name in keyof PabulibLimits]-?: z.ZodOptional<
    NonNullable<PabulibLimits[Name]> extends string ? z.ZodString : z.ZodNumber
  >;
};

/** Pabulib's ballot limits in JSON, with the caller's own schemas for a number and an amount. */
export function limitsSchema(number: z.ZodNumber, amount: z.ZodString): z.ZodObject<LimitsShape> {
  return z.object({
    minLength: number.optional(),
    maxLength: number.optional(),
    minSumCost: amount.optional(),
    maxSumCost: amount.optional(),
    minPoints: number.optional(),
    maxPoints: number.optional(),
    minSumPoints: number.optional(),
    maxSumPoints: number.optional(),
  });
}
