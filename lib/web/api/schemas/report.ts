// The fields are explained beside their types, in lib/core/explain/report.ts.
import * as z from 'zod';
import { BALLOT_TYPES } from '@/lib/core/counting/election';
import { RULES, TIE_BREAKS } from '@/lib/core/counting/options';
import { BARS } from '@/lib/core/counting/result';
import { ROUND_KINDS } from '@/lib/core/election/round-kind';
import { comparisonSchema, optionsSchema, stepSchema, stoppedBy } from './count';
import { amount, count, hex, instant, projectId, projectIds, ratio } from './values';

const figure = z.object({ rounded: amount, exact: ratio }).meta({ id: 'Figure' });

function kinds<const Names extends string[]>(
  ...names: Names
): z.ZodObject<{ kind: z.ZodLiteral<Names[number]> }> {
  return z.object({ kind: z.literal(names) });
}

const limit = z
  .union([
    kinds('exclusive-group').extend({ step: count, winner: projectId }),
    kinds('substitute').extend({ step: count }),
    kinds('category-cap').extend({ step: count, category: z.string(), cap: amount, used: amount }),
  ])
  .meta({ id: 'Limit', description: 'What made a project drop out, and after which step.' });

const reason = z
  .union([
    kinds('free', 'bought', 'bought-in-slices', 'bought-in-part', 'topped-up', 'next-in-line'),
    kinds('lightest-load', 'backed-at-depth', 'best-gain', 'best-set'),
    kinds('from-reserve', 'added-by-score', 'most-votes'),
    kinds('stopped').extend({ available: amount }),
    kinds('behind-stop').extend({ stoppedAt: projectId }),
    kinds('unsupported', 'too-dear', ...BARS),
    kinds('uneven', 'had-substitutes', 'outscored'),
    kinds('limit').extend({ limit }),
    kinds('too-few').extend({ held: amount, needed: z.number().optional() }),
    kinds('shares-spent').extend({ step: count }),
    kinds('no-room').extend({ step: count, available: amount }),
    kinds('short', 'penniless').extend({ held: amount }),
  ])
  .meta({ id: 'Reason', description: 'Why a project won or lost.' });

const note = z
  .union([
    kinds('won-tie', 'lost-tie').extend({
      step: count,
      other: projectId,
      brokenBy: z.enum([...TIE_BREAKS, 'whole']),
      decisive: z.boolean(),
    }),
    kinds('won-by-raise', 'lost-by-raise', 'would-fit'),
    kinds('replaced').extend({ fundedByRule: z.boolean() }),
    kinds('also-limited', 'cap-lifted').extend({ limit }),
    kinds('missed-top-up').extend({ available: amount }),
  ])
  .meta({ id: 'Note' });

const project = z.object({
  id: projectId,
  name: z.string(),
  categories: z.array(z.string()),
  question: z.string().optional(),
  cost: amount,
  supporters: count,
  score: amount.describe('Its votes, points or Borda total.'),
  step: count.optional().describe('The step that funded it, from 1.'),
  reason,
  notes: z.array(note),
  purse: z
    .object({ start: figure, spent: z.array(z.tuple([count, amount])), left: figure })
    .optional()
    .describe('What its supporters held, and paid for other projects in each step.'),
  explanation: z.string(),
});

const step = stepSchema.extend({
  amount,
  budgetLeft: amount,
  payment: z
    .object({
      basis: z.enum(['each', 'point', 'average']),
      rate: figure,
      payers: count,
      emptied: count,
      paid: amount,
      paidByEmptied: amount.optional(),
    })
    .optional(),
});

const outcome = z
  .object({
    funded: projectIds,
    spent: amount,
    votersByWins: z.array(count).describe('How many get none of their projects, one, and so on.'),
    violations: z.array(z.object({ project: projectId, voters: count })).describe('Of EJR+.'),
  })
  .meta({ id: 'Outcome' });

const sides = z.object({ rule: outcome, usual: outcome, preferRule: count, preferUsual: count });

const budgetReport = z.object({
  format: z.literal(1),
  ballotType: z.enum(BALLOT_TYPES),
  options: optionsSchema,
  method: z.enum(RULES).describe('The rule that the winners come from.'),
  explanation: z.array(z.string()),
  budget: amount,
  spent: amount,
  unspent: amount,
  reserve: amount.optional().describe('The part of `spent` that is beyond the budget.'),
  ballots: count,
  blankBallots: count,
  longestBallot: count,
  shares: z
    .object({ even: figure, first: figure, final: figure, stoppedBy: stoppedBy.optional() })
    .optional(),
  comparisonStep: comparisonSchema.optional(),
  projects: z.array(project),
  steps: z.array(step),
  against: sides,
  equalShares: sides
    .optional()
    .describe('Under greedy: equal shares as `rule`, the result as `usual`.'),
  fairnessGuaranteed: z.boolean(),
  paymentsHold: z.boolean().optional(),
  helenka: z
    .object({
      project: projectId,
      cost: amount,
      supporters: count,
      unspent: amount,
      shortfall: amount,
    })
    .optional()
    .describe('A large, popular project that just missed, and left much unspent.'),
});

export const reportSchema = z
  .object({
    format: z.literal(1),
    name: z.string(),
    kind: z.enum(ROUND_KINDS),
    currency: z.string(),
    status: z.enum(['published', 'preview', 'file']).describe('Always published in this API.'),
    city: z.string().optional(),
    publishedAt: instant.optional(),
    fingerprint: hex(64).optional(),
    budgets: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        district: z.string().nullable(),
        turnout: z.object({ online: count, paper: count }).optional(),
        withdrawn: z.array(z.object({ id: projectId, name: z.string(), reason: z.string() })),
        places: z.array(
          z.object({ project: projectId, latitude: z.number(), longitude: z.number() }),
        ),
        received: amount.optional().describe('Leftovers, which are part of the report’s budget.'),
        passedOn: z
          .object({ to: z.string(), amount, byTurnout: z.boolean() })
          .optional()
          .describe('Its own leftover, and the name of the budget that got it.'),
        insteadOf: optionsSchema.shape.rule
          .optional()
          .describe('The rule that could not finish, if the frozen fallback was used.'),
        report: budgetReport,
      }),
    ),
    setAside: z
      .array(z.object({ id: z.string(), name: z.string() }))
      .optional()
      .describe('Budgets without a result, as their frozen rule cannot count them.'),
  })
  .meta({ id: 'Report' });
