import { randomBytes } from 'node:crypto';
import { unwrap } from '@/lib/core/basics/describe-refusal';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { createRound } from '@/lib/domain/lifecycle/create-round';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { countRound } from '@/lib/domain/results/count-round';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';

export const valueOf = unwrap;

export const refusalOf = (result) => (result.ok ? 'accepted' : result.error.code);

/** A signed-in person with these staff roles, or a resident with none. */
export async function person(...roles) {
  const email = `${randomBytes(4).toString('hex')}@example.org`;
  const { id } = await db().user.create({
    data: { email, roles: { create: roles.map((role) => ({ role })) } },
  });
  return { kind: 'person', user: { id, email, name: '', roles } };
}

/** A draft whose budgets each have approved projects of the given costs, numbered from 1. */
export async function draftRound({ budgets = [{}], ...settings } = {}) {
  const slug = `round-${randomBytes(4).toString('hex')}`;
  const round = valueOf(
    await createRound(COMMAND_LINE, {
      ...{ slug, name: 'Test round', currency: 'EUR', codeVoting: true, ...settings },
      budgets: budgets.map(({ costs: _, ...budget }) => ({
        ...{ name: 'Citywide', amount: '100', ballotType: 'approval', ...budget },
      })),
    }),
  );
  for (const [at, { costs = ['60', '40', '30'] }] of budgets.entries()) {
    for (const cost of costs) {
      const place = { roundId: round.id, budgetId: round.budgets[at].id };
      await insertProject(db(), { ...place, name: `Costs ${cost}`, cost, status: 'approved' });
    }
  }
  return round;
}

/** The same, open for voting, with `codes`. */
export async function openRound({ voters = 5, ...settings } = {}) {
  const draft = await draftRound(settings);
  const opened = valueOf(await openVoting(COMMAND_LINE, draft.id));
  const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: draft.id, count: voters }));
  return { ...draft, ...opened, codes };
}

/** `marks` is `'1,2'`, or `'1:3,2:7'` with points. */
export function cast(round, code, marks, more = {}) {
  const choices = (marks ? marks.split(',') : []).map((mark) => {
    const [project, points] = mark.split(':');
    return points === undefined ? { project } : { project, points: Number(points) };
  });
  return castBallot(round.slug, { code }, { choices, ...more });
}

export async function closeAndCount(round) {
  valueOf(await closeVoting(COMMAND_LINE, round.id, 'Everyone has voted'));
  valueOf(await countRound(round.id));
  return db().round.findUniqueOrThrow({ where: { id: round.id } });
}
