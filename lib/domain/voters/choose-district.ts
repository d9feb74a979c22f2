import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { identifyVoter } from './identify-voter';

/** For voters whom the roll gives no district. It is final, or one could vote in several. */
export async function chooseDistrict(
  actor: Person,
  round: Round,
  districtId: string,
): Promise<Result> {
  const voter = await identifyVoter(actor, round);
  if (!voter) return refuse('not-a-voter');
  if (!round.districtChoice) return refuse('forbidden');
  if (!(await db().district.findFirst({ where: { id: districtId, roundId: round.id } }))) {
    return refuseField('districtId', 'choose');
  }
  await db().voter.updateMany({
    where: { id: voter.id, districtId: null },
    data: { districtId, districtChosen: true },
  });
  const isTheirs = await db().voter.count({ where: { id: voter.id, districtId } });
  return isTheirs ? ok() : refuse('not-your-district');
}
