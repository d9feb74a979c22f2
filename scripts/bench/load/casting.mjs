import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommandOrThrow, query } from '../support/server.mjs';
import { Load } from './load.mjs';

const CODES_PER_TURN = 10_000;
const PROJECTS = 100;
const TURN = { connections: 16, seconds: 2 };

/** Opens a round, and returns what makes a load of new voters' ballots for it. */
async function openRound(server, voters) {
  const projects = Array.from({ length: PROJECTS }, (_, id) => `${id};${1000 + id}\n`).join('');
  const meta = 'META\nkey;value\nbudget;20000\nvote_type;approval\nmax_sum_cost;20000\n';
  const file = join(server.data, 'round.pb');
  writeFileSync(file, `${meta}PROJECTS\nproject_id;cost\n${projects}VOTES\nvoter_id;vote\n`);
  await runCommandOrThrow(server, 'import', file, '--slug', 'load');
  const codes = (await runCommandOrThrow(server, 'codes', 'load', '--count', `${voters}`))
    .trim()
    .split('\n');

  const loads = [];
  const nextBallot = () => {
    if (codes.length === 0) return undefined;
    const choices = [0, 7, 19, 42, 77].map((step) => ({
      project: `${(codes.length + step) % PROJECTS}`,
    }));
    const headers = { authorization: `Bearer ${codes.pop()}`, 'content-type': 'application/json' };
    return { path: '/api/v1/rounds/load/ballots', headers, body: JSON.stringify({ choices }) };
  };
  return {
    newLoad: () => loads[loads.push(new Load(server.port, nextBallot)) - 1],
    async audit() {
      const acknowledged = loads.flatMap(({ answers }) =>
        answers.map((text) => JSON.parse(text).tracker),
      );
      const { rows } = await query(
        server,
        `SELECT tracker FROM "OpenBallot" WHERE vote <> '1,2,3,4,5'`,
      );
      const stored = new Set(rows.map(({ tracker }) => tracker));
      const lost = acknowledged.filter((tracker) => !stored.has(tracker)).length;
      const errors = loads.reduce((sum, load) => sum + load.errors, 0);
      return { acknowledged: acknowledged.length, stored: stored.size, lost, errors };
    },
  };
}

/** Voters who have voted, written without the row-by-row checks to save minutes. */
async function fill(server, count) {
  await query(
    server,
    `SET session_replication_role = replica;
     INSERT INTO "Voter" (id, "roundId", source)
       SELECT gen_random_uuid(), id, 'code' FROM "Round", generate_series(1, ${count}) ORDER BY 1;
     INSERT INTO "VotingCode" (hash, "voterId")
       SELECT sha256(uuid_send(id)), id FROM "Voter" LIMIT ${count};
     INSERT INTO "OpenBallot" ("budgetId", "voterTag", tracker, vote)
       SELECT id, sha256(int4send(n)), md5(n::text), '1,2,3,4,5' FROM "Budget", generate_series(1, ${count}) n`,
  );
  await query(server, 'VACUUM ANALYZE');
  await query(server, 'CHECKPOINT');
}

export async function measureCasting(empty, full, { stored, turns }, report) {
  const rounds = await Promise.all(
    [empty, full].map((one) => openRound(one, (turns + 2) * CODES_PER_TURN)),
  );
  await fill(full, stored);
  // Both servers get the same requests, so that neither is warmer.
  const newLoads = () =>
    [empty, full].flatMap(({ port }, at) => [
      new Load(port, () => ({ path: '/api/health' })),
      rounds[at].newLoad(),
    ]);
  for (const warmUp of newLoads()) await warmUp.run({ ...TURN, seconds: 4 });

  // Taking turns spreads whatever else the machine does over all of them.
  const loads = newLoads();
  for (let turn = 0; turn < turns; turn++) {
    for (const load of loads) await load.run(TURN);
  }
  const [health, casts, , castsWhenFull] = loads;
  const crowd = await rounds[0].newLoad().run({ connections: 200, seconds: 6 });

  const perSecond = ({ rate }) => `${Math.round(rate)}/s`;
  const compare = (what, load, baseline, least) => {
    const ratio = load.rate / baseline.rate;
    const figures = `${perSecond(load)} against ${perSecond(baseline)} = ${ratio.toFixed(2)}`;
    report(ratio >= least, `${what}: ${figures} (at least ${least})`);
  };
  compare('Ballots against /api/health, 16 connections', casts, health, 0.5);
  compare(
    `With ${stored.toLocaleString('en')} ballots stored, against none`,
    castsWhenFull,
    casts,
    0.9,
  );
  report(
    crowd.errors === 0 && crowd.rate > 0,
    `200 connections: ${perSecond(crowd)}, ${crowd.errors} errors`,
  );
  for (const round of rounds) {
    const { acknowledged, stored, lost, errors } = await round.audit();
    const figures = `${acknowledged} acknowledged, ${stored} stored, ${lost} lost, ${errors} errors`;
    report(acknowledged === stored && lost + errors === 0, figures);
  }
}
