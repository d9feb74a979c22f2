import * as z from 'zod';
import { BALLOT_TYPES } from '@/lib/core/counting/election';
import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { standingBudgets, type StandingBudget } from '@/lib/core/election/frozen-settings';
import { type Format, FORMATS } from '@/lib/core/election/settings-format';
import { limitsSchema } from '@/lib/core/formats/pabulib/limits-schema';
import { FileError, type PabulibFile, readPabulib } from '@/lib/core/formats/pabulib/read';
import { Unverifiable } from './findings';
import * as names from './manifest';
import type { BundleFiles, Manifest, ResultFile } from './manifest';
import { parseJson } from './parse-json';

// Only the shape that verifying relies on. The count checks the options itself.
const words = z.array(z.string());
const amount = z.string().regex(/^\d{1,60}(\.\d{1,60})?$/);

const budgetSchema = z.object({
  id: z.string(),
  name: z.string(),
  amount,
  ballotType: z.enum(BALLOT_TYPES),
  limits: limitsSchema(z.number(), amount),
  options: z.object({
    categoryCaps: z.array(z.object({})),
    exclusiveGroups: z.array(words),
    substituteGroups: z.array(z.object({ projects: words })),
    divisible: words,
  }),
  district: z.string().nullable(),
  fallback: z.object({ rule: z.string(), utility: z.string(), completion: z.string() }).optional(),
  leftover: z
    .union([
      z.object({ to: z.literal('budget'), budget: z.string() }),
      z.object({ to: z.literal('highest-turnout') }),
    ])
    .optional(),
  residents: z.int().positive().optional(),
  imported: z.object({ ballots: z.number(), overLimit: z.number() }).optional(),
  projects: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      cost: amount,
      categories: words,
      question: z.string().optional(),
    }),
  ),
});
const manifestSchema = z.object({
  fingerprint: z.string(),
  publicKey: z.string(),
  closedAt: z.string(),
  settings: z.object({
    name: z.string(),
    currency: z.string(),
    publicKey: z.string(),
    votingClosesAt: z.string().nullable(),
    latePaperDays: z.number().optional(),
    acrossBudgets: z
      .object({ allowance: z.object({ most: z.number(), budgets: words }).optional() })
      .optional(),
    budgets: z.array(budgetSchema),
  }),
  amendments: z.array(
    z.object({
      kind: z.string(),
      reason: z.string(),
      project: z.string().optional(),
      votingClosesAt: z.string().optional(),
    }),
  ),
  files: z.record(z.string(), z.string()),
});
const resultSchema = z.object({
  budgets: z.array(
    z.object({
      id: z.string(),
      options: z.object({}),
      funded: words,
      spent: amount,
      steps: z.array(z.unknown()),
    }),
  ),
});
const logSchema = z.object({
  entries: z.array(
    z.object({ position: z.number(), at: z.string(), action: z.string(), details: z.string() }),
  ),
});

export function fileIn(files: BundleFiles, file: string): Uint8Array {
  const bytes = files.get(file);
  if (!bytes) throw new Unverifiable({ code: 'file-missing', file });
  return bytes;
}

export const textIn = (files: BundleFiles, file: string): string =>
  new TextDecoder().decode(fileIn(files, file));

/** Returns the file as it is, unknown members included, since hashes cover them too. */
export function jsonIn<T>(files: BundleFiles, file: string, schema: z.ZodType): T {
  const text = textIn(files, file);
  let value;
  try {
    value = parseJson(text) as T & { format: Format };
  } catch (error) {
    throw new Unverifiable({ code: 'file-unreadable', file, reason: (error as Error).message });
  }
  if (!FORMATS.includes(value?.format)) throw new Unverifiable({ code: 'format-unknown', file });
  const problem = schema.safeParse(value, { jitless: true }).error?.issues[0];
  if (!problem) return value;
  const reason = `${problem.path.join('.')}: ${problem.message}`;
  throw new Unverifiable({ code: 'file-unreadable', file, reason });
}

export const readManifest = (files: BundleFiles): Manifest =>
  jsonIn(files, names.MANIFEST_FILE, manifestSchema);

export const readResults = (files: BundleFiles): ResultFile['budgets'] =>
  jsonIn<ResultFile>(files, names.RESULT_FILE, resultSchema).budgets;

export const readLog = (files: BundleFiles): ChainedEntry[] =>
  jsonIn<{ entries: ChainedEntry[] }>(files, names.LOG_FILE, logSchema).entries;

export function budgetsOf({ settings, amendments }: Manifest): StandingBudget[] {
  const withdrawals = amendments.filter((change) => change.kind === 'project-withdrawn');
  return standingBudgets(
    settings,
    withdrawals.map(({ project }) => ({ projectPublicId: project })),
  );
}

export function readBallotFile(files: BundleFiles, budget: string): PabulibFile {
  const file = names.ballotsFile(budget);
  try {
    return readPabulib(fileIn(files, file), { voterIds: true });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw new Unverifiable({ code: 'file-unreadable', file, reason: error.message });
  }
}
