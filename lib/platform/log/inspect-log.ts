import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { type ChainedEntry, firstBreak } from '@/lib/core/election/entry-hash';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import { readChain } from './read-log';

export interface Chain {
  /** A round's id, or "city". */
  readonly id: string;
  readonly round?: { readonly slug: string; readonly name: string };
}

export interface InspectedChain extends Chain {
  readonly entries: readonly ChainedEntry[];
  readonly brokenAt?: number;
}

export interface InspectedLog {
  readonly available: readonly Chain[];
  readonly chains: readonly InspectedChain[];
  /** The addresses of the accounts that still exist, by id. */
  readonly accounts: Readonly<Record<string, string | undefined>>;
}

/** The whole log or one chain of it, with every hash checked. */
export async function inspectLog(actor: Actor, only?: string): Promise<Result<InspectedLog>> {
  if (!can(actor, 'log.read')) return refuse('forbidden');
  const rounds = await db().round.findMany({ select: { id: true, slug: true, name: true } });
  const starts = await db().logEntry.groupBy({ by: ['chain'], orderBy: { _min: { at: 'desc' } } });
  const available = starts.map(({ chain: id }) => {
    const round = rounds.find((candidate) => candidate.id === id);
    return { id, round: round && { slug: round.slug, name: round.name } };
  });

  const chains = [];
  for (const chain of available.filter(({ id }) => !only || id === only)) {
    const entries = await readChain(chain.id);
    chains.push({ ...chain, entries, brokenAt: firstBreak(entries) });
  }
  const users = await db().$queryRaw<{ id: string; email: string }[]>`
    SELECT id, email FROM "User" WHERE id::text IN (SELECT actor FROM "LogEntry")`;
  const accounts = Object.fromEntries(users.map(({ id, email }) => [id, email]));
  return ok({ available, chains, accounts });
}
