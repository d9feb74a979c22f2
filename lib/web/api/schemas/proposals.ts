import * as z from 'zod';
import { amount, count, projectId } from './values';

const proposal = z
  .object({
    id: projectId,
    name: z.string(),
    status: z
      .string()
      .describe(
        'submitted, under_review, rejected, approved, or undecided if voting opened without it. ' +
          'After publication, approved gives way to not_funded, not_counted, planned, in_progress, done or abandoned.',
      ),
    budget: z.string().describe("A budget's id."),
    categories: z.array(z.string()),
    proposedCost: amount.nullable().describe("Its author's estimate."),
    cost: amount.nullable().describe('The cost on the ballot, once it is approved.'),
    endorsements: count,
    place: z.string(),
    latitude: z.number().nullable(),
    longitude: z.number().nullable(),
    description: z.string(),
    reason: z.string().nullable().describe('Why it was rejected.'),
    url: z.string().describe('Its public page.'),
  })
  .meta({ id: 'Proposal' });

export const proposalsSchema = z
  .object({ currency: z.string(), proposals: z.array(proposal) })
  .meta({ id: 'Proposals' });
