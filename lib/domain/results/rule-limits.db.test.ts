import { expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { writePabulib } from '@/lib/core/formats/pabulib/write';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { importRound } from '@/lib/domain/lifecycle/import-round';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import {
  changingJson,
  forge,
  jsonIn,
  problemsOf,
  publish,
  rewritingLog,
} from '@/test/support/bundles';
import { crowd } from '@/test/support/counting/elections';
import { cast, draftRound, openRound, refusalOf, valueOf } from '@/test/support/rounds';
import { roundReport } from './round-report';
import { setAsideUncountable } from './set-aside';

test('a rule that is known to refuse its candidates cannot open', async () => {
  const budgets = [{ amount: '2', costs: Array(200).fill('1'), options: { rule: 'pav' } }];
  const draft = await draftRound({ kind: 'committee', currency: 'seats', budgets });
  const place = { roundId: draft.id, budgetId: draft.budgets[0].id };
  const data = { ...place, publicId: 'extra', name: 'Extra', cost: '1', status: 'approved' };
  const { id } = await db().project.create({ data: { ...data, searchText: '' } });
  expect(refusalOf(await openVoting(COMMAND_LINE, draft.id))).toBe('too-many-candidates');
  await db().project.delete({ where: { id } });
  const { frozenSettings } = valueOf(await openVoting(COMMAND_LINE, draft.id));
  expect(JSON.parse(frozenSettings).budgets[0].fallback).toMatchObject({ rule: 'seq-pav' });
});

test('ballots that take a rule past its limit are counted by the frozen fallback', async () => {
  const cost = (random) => Math.ceil(999 * random);
  const election = crowd({ voters: 300, projects: 1500, length: 30, cost, budget: 3000 });
  const file = readPabulib(writePabulib({ election, meta: {} }));
  const files = [{ file, options: { rule: 'ees', completion: 'add-opt' } }];
  const { published, zip } = await publish(
    valueOf(await importRound(COMMAND_LINE, { files, slug: 'wide' })),
  );
  expect((await roundReport(ANONYMOUS, published)).budgets).toMatchObject([
    { insteadOf: 'ees', report: { options: { completion: 'utilitarian' } } },
  ]);
  expect(verifyBundle(zip, { reference: true })).toMatchObject({
    verified: true,
    budgets: [{ byFallback: true }],
  });
  expect(jsonIn(zip, 'manifest.json')).toMatchObject({ format: 2, settings: { format: 1 } });
});

test('a budget that can be counted gets neither its fallback nor set aside', async () => {
  const round = await openRound({ budgets: [{}, { name: 'Parks' }] });
  valueOf(await cast(round, round.codes[0], '1', { budget: 'citywide' }));
  valueOf(await closeVoting(COMMAND_LINE, round.id));
  const where = { budgetId: round.budgets[0].id };
  await db().countRun.update({ where, data: { status: 'failed', failure: 'Out of memory' } });
  expect(refusalOf(await setAsideUncountable(COMMAND_LINE, round.id))).toBe('countable');
  await db().countRun.update({ where, data: { status: 'queued', failure: null } });

  const { zip } = await publish(round);
  const fallen = changingJson(({ budgets }) => (budgets[0].options.completion = 'utilitarian'));
  for (const reference of [false, true]) {
    expect(problemsOf(forge(zip, { 'result.json': fallen }), { reference })).toContain(
      'it is utilitarian in the result and add1u in the settings',
    );
  }
  const hidden = forge(zip, {
    'result.json': changingJson(({ budgets }) => budgets.shift()),
    'log.json': rewritingLog((_, find) => (find('budget.counted').action = 'budget.set-aside')),
    'citywide.pb': (text) => text.replace(/(\n1;60.*);1\b/, '$1;0'),
  });
  expect(problemsOf(hidden)).toContain('set aside as impossible to count, but its ballots can');
});
