import * as z from 'zod';

export const amount = z
  .string()
  .regex(/^\d+(\.\d+)?$/)
  .meta({ id: 'Amount', description: 'An exact decimal.', examples: ['1070000.50'] });

export const ratio = z
  .string()
  .regex(/^\d+\/\d+$/)
  .meta({ id: 'Ratio', description: 'An exact, reduced fraction.', examples: ['1040052/3293'] });

export const count = z.int().nonnegative();
export const instant = z.string().meta({ format: 'date-time' });
export const hex = (digits: number): z.ZodString =>
  z.string().regex(new RegExp(`^[0-9a-f]{${digits}}$`));

export const projectId = z.string().describe("A project's id.");
export const projectIds = z.array(projectId);

export const errorSchema = z
  .object({
    code: z.string().describe('Stable. Later versions may add codes.'),
    message: z.string().describe('The cause, in English.'),
  })
  .meta({ id: 'Error' });

export const healthSchema = z.object({ status: z.literal('ok') }).meta({ id: 'Health' });
