import { expect, test } from 'vitest';
import { choicesAt } from '@/lib/core/election/stored-ballot';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { closeAndCount, draftRound, valueOf } from '@/test/support/rounds';
import { castBallot } from './cast-ballot';
import { loadElectionDefinition } from './election-definition';
import { readSealed } from './read-sealed';
import { sealedElection } from './sealed-election';

const IDS = ['a;b', 'two\nlines', '"ü"'];
const BALLOTS = [[], [0], [], [], [0, 1, 2], [2], []];

test.each(['approval', 'cardinal'])(
  'blank %s ballots and odd ids come back as cast, wherever the pages end',
  async (ballotType) => {
    const limits = ballotType === 'cardinal' ? { maxPoints: 10 } : {};
    const draft = await draftRound({ budgets: [{ ballotType, limits }] });
    for (const [at, publicId] of IDS.entries()) {
      const where = { roundId: draft.id, publicId: String(at + 1) };
      await db().project.updateMany({ where, data: { publicId } });
    }
    valueOf(await openVoting(COMMAND_LINE, draft.id));
    const order = { roundId: draft.id, count: BALLOTS.length };
    const codes = valueOf(await issueCodes(COMMAND_LINE, order));
    const cast = [];
    for (const [voter, marks] of BALLOTS.entries()) {
      const points = ballotType === 'cardinal' ? voter + 1 : undefined;
      const choices = marks.map((at) => ({ project: IDS[at], points }));
      cast.push(valueOf(await castBallot(draft.slug, { code: codes[voter] }, { choices })));
    }
    cast.sort((a, b) => (a.tracker < b.tracker ? -1 : 1));
    const [budget] = (await loadElectionDefinition(await closeAndCount(draft))).budgets;

    for (const size of [1, 3, 7, 100]) {
      const sealed = await readSealed(budget, false, { ballotsPerPage: size });
      expect(sealed.pages).toHaveLength(Math.ceil(BALLOTS.length / size));
      const { election, voterIds } = sealedElection(sealed);
      const read = voterIds.map((tracker, at) => ({ tracker, choices: choicesAt(election, at) }));
      expect(read).toEqual(cast.map(({ tracker, choices }) => ({ tracker, choices })));

      const apart = sealedElection(await readSealed(budget, true, { ballotsPerPage: size }));
      expect(apart.trackers).toEqual(voterIds);
      const votes = apart.voterIds.map((_, at) => choicesAt(apart.election, at));
      const text = (choices) => choices.map(({ project }) => project).join();
      expect(votes.map(text)).toEqual(cast.map(({ choices }) => text(choices)).sort());
    }
  },
);
