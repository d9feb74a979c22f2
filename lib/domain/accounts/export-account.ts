import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { toAmount } from '@/lib/core/election/amounts';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';

const ACCOUNT_EXPORT_FORMAT = 1;

async function proposalsOf(authorId: string): Promise<object[]> {
  const projects = await db().project.findMany({
    where: { authorId },
    select: {
      publicId: true,
      name: true,
      description: true,
      categories: true,
      place: true,
      latitude: true,
      longitude: true,
      proposedCost: true,
      status: true,
      statusReason: true,
      createdAt: true,
      round: { select: { slug: true, currency: true } },
      pictures: { select: { altText: true, full: true }, orderBy: { position: 'asc' } },
      notes: { where: { authorId }, select: { text: true, createdAt: true } },
    },
    orderBy: { createdAt: 'asc' },
  });
  return projects.map(({ round, publicId, proposedCost, notes, pictures, ...details }) => ({
    round: round.slug,
    id: publicId,
    ...details,
    proposedCost: proposedCost && toAmount(proposedCost),
    currency: round.currency,
    replies: notes,
    pictures: pictures.map(({ altText, full }) => ({
      altText,
      dataUrl: `data:image/webp;base64,${Buffer.from(full).toString('base64')}`,
    })),
  }));
}

async function rollEntriesOf(email: string): Promise<object[]> {
  const rounds = await db().round.findMany({ select: { id: true } });
  const voters = await db().voter.findMany({
    // Naming the rounds lets the look-up use the roll's index.
    where: { email, roundId: { in: rounds.map(({ id }) => id) } },
    include: { round: { select: { slug: true, budgets: true } }, district: true },
  });
  const tookPart = await db().participation.findMany({
    where: { voterId: { in: voters.map(({ id }) => id) } },
  });
  return voters.map(
    ({ id: voter, round, name, address, externalId, phone, birthDate, postcode, district }) => ({
      round: round.slug,
      ...{ name, address, externalId },
      ...(phone && { phone }),
      ...(postcode && { postcode }),
      ...(birthDate && { birthDate: birthDate.toISOString().slice(0, 10) }),
      district: district?.name ?? null,
      tookPartIn: round.budgets
        .filter(({ id }) =>
          tookPart.some(({ voterId, budgetId }) => voterId === voter && budgetId === id),
        )
        .map((budget) => budget.name),
    }),
  );
}

/** Everything stored about a person. Ballots are not in it: no session may read a vote back. */
export async function exportAccount(actor: Person): Promise<Result<object>> {
  if (!actor.user || !can(actor, 'account.manage')) return refuse('forbidden');
  const { id, email, name, locale, createdAt } = await db().user.findUniqueOrThrow({
    where: { id: actor.user.id },
  });
  const endorsed = await db().project.findMany({
    where: { endorsements: { some: { userId: id } } },
    select: { publicId: true, name: true, round: { select: { slug: true } } },
    orderBy: { createdAt: 'desc' },
  });
  return ok({
    format: ACCOUNT_EXPORT_FORMAT,
    account: { email, name, locale, createdAt, roles: actor.user.roles },
    proposals: await proposalsOf(id),
    endorsements: endorsed.map(({ round, publicId, name }) => ({
      round: round.slug,
      id: publicId,
      name,
    })),
    rollEntries: await rollEntriesOf(email),
  });
}
