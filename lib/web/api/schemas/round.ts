import * as z from 'zod';
import { CHANNELS, NUMBER_FORMATS, REGISTER_DETAILS } from '@/lib/core/election/identification';
import { BALLOT_TYPES } from '@/lib/core/counting/election';
import { ALLOWANCE_UNITS } from '@/lib/core/election/across-budgets';
import { FORMATS } from '@/lib/core/election/settings-format';
import { limitsSchema } from '@/lib/core/formats/pabulib/limits-schema';
import { Phase } from '@/lib/platform/db/models';
import { optionsSchema } from './count';
import { amount, hex, instant, projectId } from './values';

const limits = limitsSchema(z.number().nonnegative(), amount)
  .extend({ rankAll: z.boolean().optional() })
  .meta({ id: 'BallotLimits', description: 'What one ballot may hold. Absent means no limit.' });

const acrossBudgets = z
  .object({
    maxDistricts: z
      .int()
      .optional()
      .describe('Every district is open, and a voter may use this many.'),
    allowance: z
      .object({ unit: z.enum(ALLOWANCE_UNITS), most: z.int(), budgets: z.array(z.string()) })
      .optional()
      .describe('The most that the ballots for these budgets may hold together.'),
  })
  .meta({ id: 'AcrossBudgets', description: 'Limits on all the ballots of one voter.' });

const project = z.object({
  id: projectId,
  name: z.string(),
  cost: amount,
  categories: z.array(z.string()),
  question: z
    .string()
    .optional()
    .describe('In a round of decisions. Choose at most one answer to each.'),
});

const budget = z.object({
  id: z.string(),
  name: z.string(),
  district: z.string().nullable().describe('Null on a citywide budget.'),
  within: z.array(z.string()).optional().describe('The districts around its own, nearest first.'),
  amount,
  ballotType: z.enum(BALLOT_TYPES),
  limits,
  projects: z.array(project).describe('Those on the ballot.'),
});

export const roundSchema = z
  .object({
    slug: z.string(),
    name: z.string(),
    phase: z.enum(Phase).describe('Never draft.'),
    currency: z.string(),
    votingClosesAt: instant.nullable(),
    fingerprint: hex(64).nullable().describe('The SHA-256 of settings.json, once voting opens.'),
    acrossBudgets,
    budgets: z.array(budget),
  })
  .meta({ id: 'Round' });

export const settingsSchema = z
  .object({
    format: z.literal(FORMATS).describe('2 if a verifier of format 1 would miscount the round.'),
    city: z.string(),
    country: z.string().optional().describe('Absent if the city had named none.'),
    timeZone: z.string(),
    slug: z.string(),
    name: z.string(),
    currency: z.string(),
    openedAt: instant,
    votingClosesAt: instant.nullable().describe('As it was at the opening.'),
    latePaperDays: z
      .number()
      .int()
      .optional()
      .describe('For how many days after the deadline paper can be keyed in.'),
    projectOrder: z.enum(['lot', 'file']),
    separateTrackers: z.boolean(),
    hashedAtClose: z.literal(true).optional(),
    publicKey: hex(64).describe('The Ed25519 key that will sign the audit bundle.'),
    access: z.object({
      codes: z.boolean(),
      email: z.enum(['off', 'roll', 'open']),
      oidc: z.boolean(),
      districtChoice: z.boolean(),
      register: z
        .object({
          details: z.array(z.enum(REGISTER_DETAILS)),
          numberFormat: z.enum(NUMBER_FORMATS).optional(),
          confirmBy: z.array(z.enum(CHANNELS)),
        })
        .optional(),
      stations: z.literal(true).optional(),
      phoneOnRoll: z.literal(true).optional(),
      declaration: z
        .object({ statement: z.string(), confirmBy: z.array(z.enum(CHANNELS)) })
        .optional(),
      sms: z.object({ countries: z.array(z.string()), perDay: z.int() }).optional(),
      household: z.int().optional().describe('How many voters may share a phone or an address.'),
      ages: z
        .object({
          on: z.iso.date(),
          min: z.int().optional(),
          max: z.int().optional(),
          guardianUnder: z.int().optional(),
        })
        .optional(),
    }),
    acrossBudgets: acrossBudgets.optional(),
    budgets: z.array(
      budget.extend({
        options: optionsSchema,
        fallback: optionsSchema
          .pick({ rule: true, utility: true, completion: true })
          .optional()
          .describe('Replaces these options if the ballots take the rule past its limits.'),
        leftover: z
          .union([
            z.object({ to: z.literal('budget'), budget: z.string() }),
            z.object({ to: z.literal('highest-turnout') }),
          ])
          .optional()
          .describe('Where the money goes that this budget leaves unspent.'),
        residents: z.int().optional().describe('What the turnout is measured against.'),
        imported: z
          .object({ ballots: z.int(), overLimit: z.int() })
          .optional()
          .describe('The ballots that came from a file, and how many of them pass a maximum.'),
        origin: z
          .object({
            country: z.string(),
            unit: z.string(),
            district: z.string(),
            subunit: z.string(),
          })
          .partial()
          .optional(),
        projects: z.array(project).describe('In the order of the last tie-break.'),
      }),
    ),
  })
  .meta({ id: 'FrozenSettings' });
