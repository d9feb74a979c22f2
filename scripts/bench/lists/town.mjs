import { administratorCookie, query, withServer } from '../support/server.mjs';

// Every fourth project is about trees, waits for review, and is in the category Parks. One has a fountain.
const FILL = `
  WITH round AS (
    INSERT INTO "Round" (id, slug, name, currency, phase, categories)
    VALUES (gen_random_uuid(), 'town', 'Town', 'EUR', 'proposals', '{Parks,Streets}') RETURNING id
  ), budget AS (
    INSERT INTO "Budget" (id, "roundId", "publicId", name, amount, "ballotType")
    SELECT gen_random_uuid(), id, 'all', 'All', 1000000, 'approval' FROM round RETURNING id, "roundId"
  ), resident AS (
    INSERT INTO "User" (id, email)
    SELECT gen_random_uuid(), n || '@example.org' FROM generate_series(1, 5) n RETURNING id
  ), project AS (
    INSERT INTO "Project" (id, "roundId", "budgetId", "publicId", name, description, "searchText",
      categories, "proposedCost", cost, status, "createdAt")
    SELECT gen_random_uuid(), "roundId", id, n, name, story, lower(name || E'\\n\\n' || story),
      ARRAY[CASE n % 4 WHEN 0 THEN 'Parks' ELSE 'Streets' END], 1000 + n, 1000 + n,
      CASE n % 4 WHEN 0 THEN 'submitted' ELSE 'approved' END::"ProjectStatus",
      now() - n * interval '1 minute'
    FROM budget, generate_series(1, $1::int) n,
      concat((ARRAY['Trees', 'Lamps', 'Benches', 'Paving'])[n % 4 + 1], ' for block ', n, CASE n WHEN 50 THEN ', by the fountain' END) name,
      concat(repeat('Neighbours have long asked for this, and would use it every day. ', 8), md5(n::text)) story
    RETURNING id
  )
  INSERT INTO "Endorsement" SELECT project.id, resident.id FROM project, resident`;

/** A server whose round `town` has this many projects. */
export function withTown(projects, work) {
  return withServer(async (server) => {
    await query(server, FILL, [projects]);
    // As autovacuum would within a minute or two.
    await query(server, 'VACUUM ANALYZE');
    const headers = { cookie: await administratorCookie(server) };
    const get = (path) =>
      fetch(server.url + path, {
        headers,
        redirect: 'manual',
        signal: AbortSignal.timeout(20_000),
      });
    return work({ projects, get });
  });
}
