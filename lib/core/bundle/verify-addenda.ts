import * as z from 'zod';
import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { sha256Hex } from '@/lib/core/basics/hash';
import { count, countByReference } from '@/lib/core/counting';
import { asCounted } from '@/lib/core/election/fallback';
import { refill } from '@/lib/core/election/refill';
import { type Addendum, addendumFile, addendumSignatureFile, historyOf } from './addendum';
import { isSigned } from './check-envelope';
import type { CountedBudget } from './counted-budgets';
import { type Finding, shown, Unverifiable } from './findings';
import { type BundleFiles, MANIFEST_FILE } from './manifest';
import { fileIn, jsonIn, readBallotFile } from './read-bundle';
import type { Contents } from './verify-budget';

const addendumSchema = z.object({
  number: z.number(),
  fingerprint: z.string(),
  previous: z.string(),
  publishedAt: z.string(),
  publicKey: z.string(),
  abandoned: z.array(z.object({ project: z.string(), reason: z.string().regex(/\S/) })).min(1),
  budgets: z.array(z.object({ id: z.string(), funded: z.array(z.string()) })),
});

export interface AddendaOptions {
  /** The key of addenda that were signed after the server secret changed. */
  readonly addendumKey?: string;
  readonly reference?: boolean;
}

/** Checks the addenda of a bundle that has verified. It stops at the first that does not. */
export function verifyAddenda(
  { files, manifest }: Contents,
  budgets: readonly CountedBudget[],
  addenda: BundleFiles,
  { addendumKey, reference }: AddendaOptions,
): Addendum[] {
  const verified: Addendum[] = [];
  const fail = (finding: Finding): never => {
    throw new Unverifiable(finding);
  };
  const winners = new Set(budgets.flatMap(({ published }) => published?.funded ?? []));
  let previous = fileIn(files, MANIFEST_FILE);
  // Each has two files, so a stray or a missing one shows as a missing file.
  for (let number = 1; number === 1 || 2 * number - 1 <= addenda.size; number++) {
    const file = addendumFile(number);
    const addendum = jsonIn<Addendum>(addenda, file, addendumSchema);
    const [bytes, signature] = [file, addendumSignatureFile(number)].map((name) =>
      fileIn(addenda, name),
    );
    if (!isSigned(bytes, signature, addendum.publicKey)) fail({ code: 'addendum-unsigned', file });
    if (![manifest.publicKey, addendumKey].includes(addendum.publicKey)) {
      fail({ code: 'addendum-other-key', file, found: shown(addendum.publicKey) });
    }
    const follows = addendum.previous === sha256Hex(previous) && addendum.number === number;
    if (!follows || addendum.fingerprint !== manifest.fingerprint) {
      fail({ code: 'addendum-out-of-place', file });
    }
    for (const { project } of addendum.abandoned) {
      if (!winners.delete(project)) fail({ code: 'addendum-no-winner', file, project });
    }

    const expected = budgets.flatMap(({ budget, published: first, passedOn }) => {
      const { isReopened, ...history } = historyOf(budget, verified, addendum.abandoned);
      if (!isReopened || !first) return [];
      const { election } = readBallotFile(files, budget.id);
      const refilled = refill(
        { ...election, budget: budget.amount, projects: budget.projects },
        { budget: asCounted(budget, first.options), first, passedOn, ...history },
        reference ? countByReference : count,
      );
      return { id: budget.id, ...refilled };
    });
    const [found, recounted] = [addendum.budgets, expected].map(canonicalJson);
    if (found !== recounted) {
      fail({ code: 'addendum-differs', file, found: shown(found), expected: shown(recounted) });
    }
    for (const project of expected.flatMap(({ funded }) => funded)) winners.add(project);
    verified.push(addendum);
    previous = bytes;
  }
  return verified;
}
