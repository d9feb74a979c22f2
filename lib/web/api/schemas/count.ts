import * as z from 'zod';
import * as options from '@/lib/core/counting/options';
import { EXCLUSIONS, FUNDED_BY } from '@/lib/core/counting/result';
import { amount, count, projectId, projectIds, ratio } from './values';

const part = z.union([amount, ratio]);

export const optionsSchema = z
  .object({
    rule: z.enum(options.RULES),
    utility: z.enum(options.UTILITIES),
    completion: z.enum(options.COMPLETIONS),
    stop: z.enum(options.STOPS),
    start: z.enum(options.STARTS),
    increment: amount,
    comparison: z.enum(options.COMPARISONS),
    ties: z.array(z.enum(options.TIE_BREAKS)),
    minSupport: count,
    minScore: amount.optional(),
    minShare: part.optional(),
    minCostShare: part.optional(),
    withdrawn: projectIds.optional(),
    categoryCaps: z.array(z.object({ category: z.string(), cap: amount })),
    exclusiveGroups: z.array(projectIds),
    substituteGroups: z.array(z.object({ projects: projectIds, factors: z.array(part) })),
    divisible: projectIds,
    seats: count.optional(),
    misfit: z.enum(options.MISFITS).optional(),
    lastFit: part.optional(),
    topUp: z.boolean().optional(),
    lastPart: z.boolean().optional(),
    decisions: z.boolean().optional(),
  })
  .meta({ id: 'CountOptions', description: 'As docs/counting.md defines them.' });

export const stepSchema = z
  .object({
    project: projectId,
    by: z.enum(FUNDED_BY),
    price: ratio.optional().describe('Money for each unit of utility.'),
    depth: count.optional().describe('On ranked ballots, the lowest place whose voters pay.'),
    fraction: ratio.optional().describe('The funded part of a divisible project.'),
    lastPrice: ratio.optional().describe("The price of a divisible project's last slice."),
    interval: z.object({ from: ratio, to: ratio }).optional(),
    payers: count.optional(),
    covered: ratio.optional().describe('Under bos, the part of the cost that was priced.'),
    load: ratio.optional().describe('Under phragmen, what each supporter has carried.'),
    portion: ratio.optional().describe('Under ear, the part of their balance that each paid.'),
    gain: ratio.optional().describe('Under pav and seq-pav, what the seat adds to the score.'),
    tiedWith: projectIds.optional(),
  })
  .meta({ id: 'Step', description: 'One purchase, in the order made.' });

export const stoppedBy = z.enum([
  'all-funded',
  'exhaustive',
  'overspend',
  'highest',
  'no-increase',
]);

export const comparisonSchema = z
  .object({
    preferRule: count,
    preferGreedy: count,
    replaced: z.boolean(),
    fundedByRule: projectIds.optional(),
  })
  .meta({ id: 'ComparisonStep' });

const budgetResult = z
  .object({
    id: z.string(),
    options: optionsSchema,
    ballots: count,
    funded: projectIds.describe('In order of selection.'),
    spent: amount.describe('What the winners get, the reserve included.'),
    reserve: amount.optional().describe('What the winners cost beyond the budget.'),
    stoppedAt: projectId
      .optional()
      .describe('The first project that did not fit, if that ends the count.'),
    share: ratio.describe("Each voter's final share."),
    fractions: z.record(z.string(), ratio).optional().describe('Where projects may get a part.'),
    steps: z.array(stepSchema),
    excluded: z.array(
      z.object({
        project: projectId,
        reason: z.enum(EXCLUSIONS),
        cause: z.string().optional(),
      }),
    ),
    raise: z.object({ from: ratio, fundedAtStart: projectIds, stoppedBy }).optional(),
    comparison: comparisonSchema.optional(),
  })
  .meta({ id: 'BudgetResult' });

export const resultsSchema = z.object({ budgets: z.array(budgetResult) }).meta({ id: 'Results' });
