import { db } from '@/lib/platform/db/client';
import errors from '@/messages/en/errors.json';
import { cast, closeAndCount, openRound, valueOf } from '@/test/support/rounds';
import { ACCESS, EVERYONE, STAFF } from './support/access-table';
import { entryPoints, visit } from './support/entry-points';
import { expect, signInAs, test } from './support/fixtures';
import { signInWithCode } from './support/resident';

/** Signs the page in afresh as each of these people, and keeps their cookies. */
async function signInAll(page, round, people) {
  const sessions = {};
  for (const who of people) {
    await page.context().clearCookies();
    let actor;
    if (who === 'voter') await signInWithCode(page, round.slug, round.codes[0]);
    else if (who !== 'stranger')
      actor = await signInAs(page, ...STAFF.filter((role) => role === who));
    const cookies = await page.context().cookies();
    sessions[who] = {
      actor,
      cookie: cookies.map(({ name, value }) => `${name}=${value}`).join('; '),
    };
  }
  return sessions;
}

/** Makes the records that pages need, and returns what fills their paths in. */
async function addressesIn({ id: roundId, slug }, author) {
  const upload = async (kind) => {
    const data = { roundId, kind, status: 'failed', fileName: 'list.csv', uploadedBy: roundId };
    return (await db().import.create({ data })).id;
  };
  const voter = (await db().voter.findFirst({ where: { roundId } })).id;
  const codes = (await db().codeBatch.findFirst({ where: { roundId } })).id;
  const ids = {
    import: await upload('roll'),
    batch: await upload('paper'),
    voter,
    voters: voter,
    codes,
  };
  if (author)
    await db().project.updateMany({ where: { roundId }, data: { authorId: author.user.id } });
  const parts = { slug, budget: 'citywide', kind: 'paper', file: 'report.json', step: 'idea' };
  return (path) =>
    path
      .replace('/[[...view]]', '')
      .replace('[...nextauth]', 'session')
      .replace(/(\w+)\/\[id\]/, (_, owner) => `${owner}/${ids[owner] ?? '1'}`)
      .replace(/\[(\w+)\]/g, (_, name) => parts[name]);
}

function wasTurnedAway({ kind }, { status, headers, text }) {
  if (kind === 'page') return status === 404 || /^\/sign-in\?/.test(headers.get('location'));
  // An action's answer can also hold the page drawn afresh, with all of its messages.
  const label = kind === 'action' ? 'error' : 'message';
  return ['signed-out', 'forbidden'].some((code) =>
    text.includes(`"${label}":"${errors.codes[code]}"`),
  );
}

test('every page, route and action admits exactly the roles in the table', async ({ page }) => {
  const built = entryPoints();
  expect(ACCESS.flatMap(({ what }) => what).sort()).toEqual([...built.keys()].sort());

  const round = await openRound();
  const sessions = await signInAll(page, round, EVERYONE);
  const addressOf = await addressesIn(round, sessions.resident.actor);
  for (const { who: admitted, what } of ACCESS) {
    // What a stranger may use, everyone may.
    const people = admitted === EVERYONE ? ['stranger'] : EVERYONE;
    for (const name of what) {
      const entry = built.get(name);
      const answers = await Promise.all(
        people.map((who) => visit(entry, addressOf(entry.path), sessions[who].cookie)),
      );
      const gotIn = people.filter((_, at) => !wasTurnedAway(entry, answers[at]));
      expect
        .soft(
          answers.filter(({ status }) => status >= 500),
          name,
        )
        .toEqual([]);
      expect.soft(gotIn, name).toEqual(people.filter((who) => admitted.includes(who)));
    }
  }
});

test('nothing shows a tally before publication, except the preview after the close', async ({
  page,
}) => {
  // Two rounds with the same turnout and opposite winners.
  const [round, opposite] = [await openRound(), await openRound()];
  const TALLY = /(?<![\w-])(3,?571|2,?917)(?![\w-])/;
  for (const [one, [popular, other]] of [
    [round, '12'],
    [opposite, '21'],
  ]) {
    valueOf(await cast(one, one.codes[0], '3'));
    await db().$executeRaw`
      INSERT INTO "OpenBallot" ("budgetId", "voterTag", tracker, vote)
      SELECT ${one.budgets[0].id}::uuid, int4send(n), md5(n::text), CASE WHEN n <= 3571 THEN ${popular} ELSE ${other} END
      FROM generate_series(1, 3571 + 2917) n`;
  }
  const sessions = await signInAll(page, round, ['voter', 'administrator']);
  const addressOf = await addressesIn(round);
  // Other tests write to what is not about this round, so there the figures alone are looked for.
  const isAboutRound = ({ path }) => path.includes('[slug]');
  // They also add staff, whom a round's pages offer as reviewers.
  const STAFF_OPTION = /<option value="[\da-f-]{36}">[^<\s]+@[^<\s]+<\/option>/g;
  const readable = [...entryPoints().values()].filter(({ method }) => method === 'GET');

  async function look(entries) {
    const seen = {};
    for (const entry of entries) {
      for (const who of entry.path.includes('/admin')
        ? ['administrator']
        : ['voter', 'administrator']) {
        const { status, headers, text } = await visit(
          entry,
          addressOf(entry.path),
          sessions[who].cookie,
        );
        const body = /text|json/.test(headers.get('content-type')) ? text : '';
        const words = body.replace(STAFF_OPTION, '').replace(/<script.*?<\/script>|<[^>]*>/gs, '');
        seen[`${who} ${entry.path}`] = { shown: `${status} ${words}`, hasTally: TALLY.test(body) };
      }
    }
    return seen;
  }
  /** Where a tally appears, and what changes when the round gets the opposite one's votes. */
  async function leaks(columns) {
    const before = await look(readable);
    await db().$transaction([
      db().$executeRaw`SET LOCAL session_replication_role = replica`,
      ...columns.map(([table, column, sameRow = 'true']) =>
        db().$executeRawUnsafe(
          `UPDATE "${table}" mine SET ${column} = theirs.${column} FROM "${table}" theirs
           WHERE mine."budgetId" <> theirs."budgetId" AND ${sameRow}
             AND ARRAY[mine."budgetId", theirs."budgetId"] <@ ARRAY[$1::uuid, $2::uuid]`,
          round.budgets[0].id,
          opposite.budgets[0].id,
        ),
      ),
    ]);
    const after = await look(readable.filter(isAboutRound));
    return {
      tally: Object.keys(before).filter((name) => before[name].hasTally),
      changed: Object.keys(after).filter((name) => after[name].shown !== before[name].shown),
    };
  }

  const sameTracker = 'mine.tracker = theirs.tracker';
  expect(await leaks([['OpenBallot', 'vote', sameTracker]])).toEqual({ tally: [], changed: [] });

  await Promise.all([closeAndCount(round), closeAndCount(opposite)]);
  const preview = ['/results/[[...view]]', '/results/files/[file]'].map(
    (path) => `administrator /admin/rounds/[slug]${path}`,
  );
  const stored = [
    ['SealedBallot', 'vote', sameTracker],
    ['BudgetResult', 'record'],
    ['ResultReport', 'report'],
  ];
  expect(await leaks(stored)).toEqual({ tally: preview, changed: preview });
});
