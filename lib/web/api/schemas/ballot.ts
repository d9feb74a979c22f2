import * as z from 'zod';
import { hex, projectId } from './values';

const choice = z.object({
  project: projectId.max(200),
  points: z.number().optional().describe('A whole number, and only on a cardinal ballot.'),
});

export const ballotSchema = z
  .object({
    budget: z.string().optional().describe('Can be left out when the round has one.'),
    choices: z.array(choice).describe('On a ranked ballot, best first.'),
    nonce: z
      .string()
      .min(1)
      .max(200)
      .optional()
      .describe('Makes a repeat harmless: the same ballot and nonce give the same tracker.'),
  })
  .meta({ id: 'Ballot', examples: [{ choices: [{ project: '1' }, { project: '4' }] }] });

export const receiptSchema = z
  .object({
    tracker: hex(32).describe('Finds this ballot among the published ones.'),
    budget: z.string(),
    choices: z.array(choice).describe('As stored and hashed.'),
    nonce: z.string().describe('The one that was used, which can differ from the one sent.'),
  })
  .meta({ id: 'Receipt' });
