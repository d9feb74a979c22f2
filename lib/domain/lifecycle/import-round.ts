import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { ballotsOverLimit } from '@/lib/core/bundle/check-ballots';
import { DECISIONS, unitOfCurrency } from '@/lib/core/election/round-kind';
import type { PabulibFile } from '@/lib/core/formats/pabulib/read';
import { importBallots } from '@/lib/domain/ballots/import-ballots';
import { storeLinks } from '@/lib/domain/budgets/linked-budgets';
import { searchTextOf } from '@/lib/domain/projects/search-text';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Budget, Round } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { insertRound, type NewRound, SLUG_TAKEN } from './create-round';
import { budgetNames, type ImportedFile, withDecisionCosts, withUniqueIds } from './imported-files';
import { freezeAndOpen } from './open-voting';
import type { FromFile } from './settings-to-freeze';

const ORIGIN_KEYS = ['country', 'unit', 'district', 'subunit'];

interface RoundImport {
  /** One for each budget. */
  readonly files: readonly ImportedFile[];
  readonly slug: string;
  readonly withoutBallots?: boolean;
}

/** Makes a round that is open for voting out of Pabulib files, all or nothing. */
export async function importRound(
  actor: Actor,
  { slug, withoutBallots, ...given }: RoundImport,
): Promise<Result<Round>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  const files = withUniqueIds(given.files).map(withDecisionCosts);
  return transaction(async (tx) => {
    const draft = await insertRound(tx, actor, roundOf(files, slug));
    const parts = files.map((part, at) => ({ ...part, budget: draft.budgets[at] }));
    for (const { file, budget } of parts) await insertProjects(tx, budget, file);

    const receiver = parts.find(({ receivesLeftovers }) => receivesLeftovers)?.budget;
    if (receiver) {
      const leftover = { to: 'budget', budget: receiver.publicId } as const;
      const givers = draft.budgets.filter((budget) => budget !== receiver);
      const links = givers.map(({ publicId: id }) => ({ id, leftover }));
      await storeLinks(tx, draft.budgets, links);
    }

    const fromFiles = new Map(
      parts.map(({ budget, file }) => [budget.publicId, toFreeze(file, withoutBallots)]),
    );
    const opened = await freezeAndOpen(tx, actor, draft, fromFiles);
    if (!opened.ok || withoutBallots) return opened;

    for (const { file, budget } of parts) {
      const ballots = await importBallots(tx, opened.value.fingerprint!, budget, file.election);
      const details = { budget: budget.publicId, ballots };
      await logAction(tx, actor, 'ballots.imported', draft.id, details);
    }
    return ok(opened.value);
  }, SLUG_TAKEN);
}

function roundOf(files: readonly ImportedFile[], slug: string): NewRound {
  const isOnly = files.length === 1;
  const names = budgetNames(files, slug);
  const budgets = files.map(({ file: { meta, election, limits }, options }, at) => ({
    name: names[at],
    district: !isOnly && (meta.subunit || meta.district) ? names[at] : undefined,
    amount: election.budget,
    ballotType: election.ballotType,
    limits,
    options,
  }));
  const { meta } = files[0].file;
  const projects = files.flatMap(({ file }) => file.projects);
  return {
    slug,
    name: [(isOnly && meta.description) || meta.unit || slug, meta.instance]
      .filter(Boolean)
      .join(', '),
    ...unitOfCurrency(files[0].options.decisions ? DECISIONS : (meta.currency ?? '')),
    categories: [...new Set(projects.flatMap((project) => project.categories ?? []))],
    codeVoting: true,
    districtChoice: budgets.some(({ district }) => district),
    budgets,
  };
}

async function insertProjects(tx: Transaction, budget: Budget, file: PabulibFile): Promise<void> {
  await tx.project.createMany({
    data: file.projects.map(
      ({ id, name, description, categories = [], cost, latitude, longitude, question }) => {
        const words = { name: name || `#${id}`, description, categories: [...categories] };
        return {
          ...words,
          searchText: searchTextOf(words),
          roundId: budget.roundId,
          budgetId: budget.id,
          publicId: id,
          status: 'approved' as const,
          cost,
          question,
          latitude,
          longitude,
        };
      },
    ),
  });
}

function toFreeze(file: PabulibFile, withoutBallots?: boolean): FromFile {
  const { election, limits, projects, meta } = file;
  const ballots = election.ballots.starts.length - 1;
  const overLimit = ballotsOverLimit(election, { limits, projects }).length;
  const place = Object.entries(meta).filter(([key, value]) => value && ORIGIN_KEYS.includes(key));
  return {
    order: projects.map(({ id }) => id),
    ...(!withoutBallots && { imported: { ballots, overLimit } }),
    ...(place.length > 0 && { origin: Object.fromEntries(place) }),
  };
}
