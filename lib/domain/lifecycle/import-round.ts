import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { ballotsOverLimit } from '@/lib/core/bundle/check-ballots';
import type { CountOptions } from '@/lib/core/counting/options';
import { unitOfCurrency } from '@/lib/core/election/round-kind';
import type { PabulibFile } from '@/lib/core/formats/pabulib/read';
import { importBallots } from '@/lib/domain/ballots/import-ballots';
import { searchTextOf } from '@/lib/domain/projects/search-text';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { insertRound, SLUG_TAKEN } from './create-round';
import { freezeAndOpen } from './open-voting';

interface RoundImport {
  readonly file: PabulibFile;
  readonly slug: string;
  readonly options: Partial<CountOptions>;
  readonly withoutBallots?: boolean;
}

/** Makes a round that is open for voting out of a Pabulib file, all or nothing. */
export async function importRound(
  actor: Actor,
  { file, slug, options, withoutBallots }: RoundImport,
): Promise<Result<Round>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  const { election, meta, limits, projects } = file;
  return transaction(async (tx) => {
    const draft = await insertRound(tx, actor, {
      slug,
      name: [meta.description || meta.unit || slug, meta.instance].filter(Boolean).join(', '),
      ...unitOfCurrency(meta.currency ?? ''),
      categories: [...new Set(projects.flatMap((project) => project.categories ?? []))],
      codeVoting: true,
      budgets: [
        {
          name: meta.subunit || meta.district || meta.unit || slug,
          amount: election.budget,
          ballotType: election.ballotType,
          limits,
          options,
        },
      ],
    });
    const [budget] = draft.budgets;
    await tx.project.createMany({
      data: projects.map(
        ({ id, name, description, categories = [], cost, latitude, longitude }) => {
          const words = { name: name || `#${id}`, description, categories: [...categories] };
          return {
            ...words,
            searchText: searchTextOf(words),
            roundId: draft.id,
            budgetId: budget.id,
            publicId: id,
            status: 'approved' as const,
            cost,
            latitude,
            longitude,
          };
        },
      ),
    });
    const overLimit = ballotsOverLimit(election, { limits, projects }).length;
    const fromFile = {
      order: projects.map(({ id }) => id),
      ...(!withoutBallots && {
        imported: { ballots: election.ballots.starts.length - 1, overLimit },
      }),
    };
    const opened = await freezeAndOpen(tx, actor, draft, new Map([[budget.publicId, fromFile]]));
    if (!opened.ok || withoutBallots) return opened;

    const ballots = await importBallots(tx, opened.value.fingerprint!, budget, election);
    await logAction(tx, actor, 'ballots.imported', draft.id, { budget: budget.publicId, ballots });
    return ok(opened.value);
  }, SLUG_TAKEN);
}
