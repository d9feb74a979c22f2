import { publishAddendum } from '@/lib/domain/lifecycle/publish-addendum';
import { draftAddendum, draftKey } from '@/lib/domain/results/draft-addendum';
import { abandonProject } from '@/lib/domain/review/abandon-project';
import { findRound } from '@/lib/domain/rounds/find-round';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { valueOf } from './rounds';

export const projectOf = (round, publicId) =>
  db().project.findFirst({ where: { roundId: round.id, publicId } });

export async function abandon(round, publicId, reason = 'The land was sold') {
  return abandonProject(COMMAND_LINE, { projectId: (await projectOf(round, publicId)).id, reason });
}

export async function publishNextAddendum({ slug, id: roundId }) {
  const seen = draftKey(valueOf(await draftAddendum(await findRound(slug))));
  return valueOf(await publishAddendum(COMMAND_LINE, { roundId, seen }));
}
