import { Validator } from '@cfworker/json-schema';
import { dereference, validate } from '@readme/openapi-parser';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { abandon, publishNextAddendum } from '@/test/support/addenda';
import { closeAndCount, draftRound, openRound, valueOf } from '@/test/support/rounds';
import { entryPoints } from './support/entry-points';
import { expect, test } from './support/fixtures';

const ROUND = '/api/v1/rounds/{slug}';
const costs = ['60', '40.5', '30', '30', '500'];

/** The document lets later versions add fields, but this version must have told of all its own. */
function closed(schema) {
  return JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.type === 'object' ? { additionalProperties: false, ...part } : part,
  );
}

test('the OpenAPI document is valid, names every route, and fits what they answer', async ({
  request,
}) => {
  const served = await (await request.get('/api/v1/openapi.json')).json();
  expect(await validate(structuredClone(served))).toMatchObject({ valid: true, warnings: [] });
  const { paths, servers } = await dereference(served, { resolve: { external: false } });
  expect(servers).toEqual([{ url: process.env.EVENSHARE_URL }]);

  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => ({ path, method })),
  );
  const asBuilt = ({ path, method }) =>
    `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, '[$1]').replace(/report\.\w+/, '[file]')}`;
  expect(new Set(operations.map(asBuilt))).toEqual(
    new Set([...entryPoints().keys()].filter((name) => / \/api\/(v1\/|health)/.test(name))),
  );

  const seen = new Set();
  /** Holds the answer to the document, and gives its status and its error code, if any. */
  async function call(path, { slug }, options = {}) {
    const [[method, { responses, requestBody }]] = Object.entries(paths[path]);
    const address = path.replace('{slug}', slug).replace('{budget}', 'parks');
    const answer = await request.fetch(address, { method, ...options });
    const [status, type] = [answer.status(), answer.headers()['content-type']];
    expect(Object.keys(responses[status]?.content ?? {}), `${status} ${path}`).toEqual([type]);
    seen.add(`${status} ${path}`);
    const fits = (value, { content }) =>
      expect(new Validator(closed(content[type].schema), '2020-12').validate(value).errors).toEqual(
        [],
      );
    if (type !== 'application/json') return `${status}`;
    const body = await answer.json();
    fits(body, responses[status]);
    if (status === 200 && requestBody) fits(JSON.parse(JSON.stringify(options.data)), requestBody);
    if (status === 200) return '200';
    expect(responses[status].description).toContain(`\`${body.code}\``);
    return `${status} ${body.code}`;
  }
  async function readAll(round) {
    for (const { path, method } of operations) if (method === 'get') await call(path, round);
  }

  const round = await openRound({
    votingClosesAt: new Date(Date.now() + 3_600_000),
    budgets: [
      {
        name: 'Parks',
        costs,
        limits: { maxLength: 4 },
        options: { comparison: 'satisfaction', minSupport: 3 },
      },
      { name: 'Points', costs, ballotType: 'cardinal', options: { rule: 'bos' } },
      { name: 'Ranks', costs, ballotType: 'ranked' },
      { name: 'Parts', costs, options: { rule: 'fres' } },
      { name: 'North', district: 'North', limits: { maxSumCost: '100' } },
    ],
  });
  const send = (data, code = round.codes[0], to = round) =>
    call(`${ROUND}/ballots`, to, { data, headers: { authorization: `Bearer ${code}` } });
  const ballot = (budget, ids, points) => ({
    budget,
    choices: ids.map((id) => ({ project: String(id), points })),
  });
  for (const [voter, code] of round.codes.entries()) {
    for (const [at, budget] of ['parks', 'points', 'ranks', 'parts'].entries()) {
      const ids = [1 + (voter % 2), 3, 4 + (voter % 2)].map((id) => id + at * costs.length);
      expect(await send(ballot(budget, ids, at === 1 ? 2 : undefined), code)).toBe('200');
    }
  }

  const sound = ballot('parks', [1]);
  const refusals = [
    ['401 unknown-code', sound, 'WRONG'],
    ['403 not-your-district', ballot('north', [21])],
    ['404 not-found', sound, 'WRONG', await draftRound()],
    ['413 body-too-large', { ...sound, nonce: 'x'.repeat(2 ** 20) }],
    ['413 too-many-values', { choices: Array(50_000).fill(0) }],
    ['422 malformed-json', Buffer.from('{"choices": [')],
    ['422 invalid-input', Buffer.from(`${'['.repeat(40_000)}${']'.repeat(40_000)}`)],
    ['422 invalid-input', { ...sound, nonce: 'a\0' }],
    ['422 invalid-input', ballot('parks', ['\ud800'])],
    ['422 invalid-input', Buffer.from('{"choices": [{"project": "6", "points": 1e999}]}')],
    ['422 points-too-high', ballot('points', [6], 1e300)],
    ['422 budget-needed', { choices: [] }],
    ['422 too-many-projects', ballot('parks', [1, 2, 3, 4, 5])],
  ];
  for (const [expected, ...sent] of refusals) expect(await send(...sent)).toBe(expected);
  const guesses = await Promise.all(Array.from({ length: 61 }, () => send(sound, 'WRONG')));
  expect(guesses).toContain('429 too-many-wrong-codes');
  expect(await call(ROUND, round, { params: { a: '\0' } })).toBe('400 malformed-address');

  await readAll(await draftRound());
  await readAll(round);
  const { id: projectId } = await db().project.findFirst({
    where: { roundId: round.id, publicId: '5' },
  });
  valueOf(await withdrawFromBallot(COMMAND_LINE, { projectId, reason: 'Built already' }));
  await closeAndCount(round);
  expect(await send(sound)).toBe('409 voting-not-open');
  valueOf(await publishRound(COMMAND_LINE, round.id));
  const winner = await db().project.findFirst({
    where: { roundId: round.id, delivery: 'planned' },
  });
  valueOf(await abandon(round, winner.publicId));
  await publishNextAddendum(round);
  await readAll(round);

  const wanted = operations.flatMap(({ path }) =>
    ['200', '404']
      .filter((status) => status === '200' || path.startsWith(ROUND))
      .map((status) => `${status} ${path}`),
  );
  expect([...seen]).toEqual(expect.arrayContaining(wanted));
});
