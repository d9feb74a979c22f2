-- Open ballots move to a partition for each round. Dropping it after the close removes its files,
-- and with them the keyed hashes and the order in which the ballots came.

DROP FUNCTION cast_ballot;
ALTER TABLE "OpenBallot" RENAME TO earlier_open_ballots;
ALTER INDEX "OpenBallot_pkey" RENAME TO earlier_open_ballots_pkey;
DROP INDEX "OpenBallot_budgetId_tracker_key";

CREATE TABLE "OpenBallot" (
    "budgetId" UUID NOT NULL,
    "voterTag" BYTEA NOT NULL,
    "tracker" TEXT NOT NULL,
    "vote" TEXT NOT NULL,
    "points" TEXT,
    "onPaper" BOOLEAN NOT NULL DEFAULT false,
    "maskedVoter" BIT(128),
    "contactTag" BYTEA,
    "struck" BOOLEAN NOT NULL DEFAULT false,
    "voided" BOOLEAN NOT NULL DEFAULT false,
    "batchId" UUID,
    "markOnly" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "OpenBallot_mark_is_no_ballot" CHECK (NOT "markOnly" OR ("onPaper" AND vote = '' AND "batchId" IS NOT NULL)),
    CONSTRAINT "OpenBallot_pkey" PRIMARY KEY ("budgetId","voterTag","onPaper")
) PARTITION BY LIST ("budgetId");

CREATE UNIQUE INDEX "OpenBallot_budgetId_tracker_key" ON "OpenBallot"("budgetId", "tracker");

CREATE TABLE "Strike" (
    "voterId" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "struckAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "objection" TEXT,
    "answer" TEXT,
    "restored" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Strike_pkey" PRIMARY KEY ("voterId"),
    CONSTRAINT "Strike_has_reason" CHECK (reason <> '')
);

ALTER TABLE "Strike" ADD CONSTRAINT "Strike_voterId_fkey" FOREIGN KEY ("voterId") REFERENCES "Voter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Round" ADD COLUMN "latePaperDays" INTEGER NOT NULL DEFAULT 0,
  ADD CONSTRAINT "Round_latePaperDays" CHECK ("latePaperDays" BETWEEN 0 AND 60);

CREATE TRIGGER frozen_paper_period BEFORE UPDATE ON "Round" FOR EACH ROW
WHEN (OLD.phase >= 'voting' AND NEW."latePaperDays" <> OLD."latePaperDays") EXECUTE FUNCTION refuse_change();

ALTER TABLE "Voter" ADD COLUMN "districtChosen" BOOLEAN NOT NULL DEFAULT false;

-- Moving a voter, or deleting one and adding them again, would let one person cast two ballots.
-- A chosen district is given up only with the ballots that were cast in it, when they are voided.
CREATE OR REPLACE FUNCTION guard_voter() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT phase FROM "Round" WHERE id = OLD."roundId") = 'voting' AND (
    (NEW.id, NEW."roundId") IS DISTINCT FROM (OLD.id, OLD."roundId")
    OR (OLD."districtId" IS NOT NULL AND NEW."districtId" IS DISTINCT FROM OLD."districtId"
      AND NOT (OLD."districtChosen" AND NOT NEW."districtChosen" AND NEW."districtId" IS NULL))
  ) THEN
    PERFORM refuse('a voter cannot be removed or moved while voting is open');
  END IF;
  RETURN coalesce(NEW, OLD);
END $$;

ALTER TABLE "Participation" DROP CONSTRAINT "Participation_voterId_fkey", DROP CONSTRAINT "Participation_budgetId_fkey";

CREATE FUNCTION delete_participation() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM "Participation" p USING deleted WHERE p."voterId" = deleted.id;
  RETURN NULL;
END $$;

CREATE TRIGGER delete_participation AFTER DELETE ON "Voter" REFERENCING OLD TABLE AS deleted EXECUTE FUNCTION delete_participation();

-- PostgreSQL's statistics hold samples of a column's values. Setting the type deletes those so far.
ALTER TABLE "RoundSecret" ALTER "secret" TYPE BYTEA, ALTER "keyCheck" TYPE BYTEA;
ALTER TABLE "RoundSecret" ALTER "secret" SET STATISTICS 0, ALTER "keyCheck" SET STATISTICS 0;

CREATE OR REPLACE FUNCTION guard_open_ballots() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "Budget" b JOIN "Round" r ON r.id = b."roundId"
    WHERE b.id IN (SELECT "budgetId" FROM changed) AND r.phase <> 'voting'
  ) THEN
    PERFORM refuse('ballots change only while voting is open');
  END IF;
  IF TG_OP = 'DELETE' THEN
    IF EXISTS (SELECT FROM changed WHERE NOT "onPaper") THEN
      PERFORM refuse('an online ballot is removed only by the close');
    END IF;
  END IF;
  RETURN NULL;
END $$;

-- A partition inherits neither statement triggers nor what is kept out of the statistics.
CREATE FUNCTION protect_open_ballots(ballots regclass) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  private name;
BEGIN
  EXECUTE format('
    CREATE TRIGGER guard_insert AFTER INSERT ON %1$s REFERENCING NEW TABLE AS changed EXECUTE FUNCTION guard_open_ballots();
    CREATE TRIGGER guard_update AFTER UPDATE ON %1$s REFERENCING NEW TABLE AS changed EXECUTE FUNCTION guard_open_ballots();
    CREATE TRIGGER guard_delete AFTER DELETE ON %1$s REFERENCING OLD TABLE AS changed EXECUTE FUNCTION guard_open_ballots();
    CREATE TRIGGER no_truncate BEFORE TRUNCATE ON %1$s EXECUTE FUNCTION refuse_change()', ballots);
  FOR private IN
    SELECT attname FROM pg_attribute
    WHERE attrelid = ballots AND attnum > 0 AND NOT attisdropped
      AND attname <> 'budgetId' AND atttypid <> 'boolean'::regtype
  LOOP
    EXECUTE format('ALTER TABLE %s ALTER %I SET STATISTICS 0', ballots, private);
  END LOOP;
END $$;

CREATE FUNCTION ballot_partition(round_id uuid) RETURNS text LANGUAGE sql IMMUTABLE AS $$
  SELECT quote_ident('OpenBallot_' || replace(round_id::text, '-', ''))
$$;

-- Attaching a table, unlike creating it as a partition, holds up no other round's ballots.
CREATE FUNCTION add_ballot_partition(round_id uuid) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  ballots text := ballot_partition(round_id);
BEGIN
  EXECUTE format('CREATE TABLE %s (LIKE "OpenBallot" INCLUDING DEFAULTS INCLUDING CONSTRAINTS)', ballots);
  EXECUTE format('CREATE INDEX ON %s ("budgetId", "voterTag") WHERE "onPaper"', ballots);
  PERFORM protect_open_ballots(ballots::regclass);
  EXECUTE format('ALTER TABLE "OpenBallot" ATTACH PARTITION %s FOR VALUES IN (%s)', ballots,
    (SELECT string_agg(quote_literal(id), ', ') FROM "Budget" WHERE "roundId" = round_id));
END $$;

CREATE FUNCTION open_ballot_box() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM add_ballot_partition(NEW."roundId");
  RETURN NULL;
END $$;

CREATE TRIGGER open_ballot_box AFTER INSERT ON "RoundSecret" FOR EACH ROW EXECUTE FUNCTION open_ballot_box();

SELECT add_ballot_partition("roundId") FROM "RoundSecret";
INSERT INTO "OpenBallot" ("budgetId", "voterTag", tracker, vote, points, "onPaper")
SELECT "budgetId", "voterTag", tracker, vote, points, "onPaper" FROM earlier_open_ballots ORDER BY 1, 2;
DROP TABLE earlier_open_ballots;
SELECT protect_open_ballots('"OpenBallot"');

-- For what earlier closes left in the other files.
SELECT graphile_worker.add_job('erase-links') WHERE EXISTS (SELECT FROM "Round" WHERE phase >= 'voting');

-- The partitions that are left of closed rounds, each with the transaction that closed it.
CREATE VIEW sealed_partitions AS
SELECT ballot_partition(r.id) AS name,
  (SELECT t.xmin FROM "Turnout" t JOIN "Budget" b ON b.id = t."budgetId" WHERE b."roundId" = r.id LIMIT 1) AS closed_by
FROM "Round" r
WHERE r.phase > 'voting' AND to_regclass(ballot_partition(r.id)) IS NOT NULL;

-- A backup that began before the close sees no sealed ballots, so it must still find the open ones.
CREATE FUNCTION drop_sealed_partitions() RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  ballots text;
BEGIN
  FOR ballots IN
    SELECT name FROM sealed_partitions WHERE NOT EXISTS (
      SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND pid <> pg_backend_pid() AND age(backend_xmin) >= age(closed_by)
    )
  LOOP
    EXECUTE format('DROP TABLE IF EXISTS %s', ballots);
  END LOOP;
END $$;

-- The rows that count. A voter's paper, or their mark on a ballot box's list, takes the place of
-- their online ballot.
CREATE VIEW standing_rows AS
SELECT "budgetId", "voterTag", tracker, vote, points, "onPaper", "maskedVoter", "batchId", "markOnly"
FROM "OpenBallot" o
WHERE NOT struck AND NOT voided AND NOT EXISTS (
  SELECT FROM "OpenBallot" paper
  WHERE paper."onPaper" AND NOT o."onPaper" AND paper."budgetId" = o."budgetId" AND paper."voterTag" = o."voterTag"
);

-- The ballots that the close would seal.
CREATE VIEW standing_ballots AS
SELECT "budgetId", "voterTag", tracker, vote, points, "onPaper" FROM standing_rows WHERE NOT "markOnly";

-- With the key, the close reads each ballot's voter instead of trying every voter on every budget.
CREATE FUNCTION first_bits(bytes bytea) RETURNS bit LANGUAGE sql STABLE AS $$
  SELECT ('x' || encode(bytes, 'hex'))::bit(128)
$$;

CREATE FUNCTION mask_voter(ballot_key bytea, tag bytea, voter_id uuid) RETURNS bit LANGUAGE sql STABLE AS $$
  SELECT first_bits(uuid_send(voter_id)) # first_bits(sha256(ballot_key || tag || '\x01'::bytea))
$$;

CREATE FUNCTION unmask_voter(ballot_key bytea, tag bytea, masked bit) RETURNS uuid LANGUAGE sql STABLE AS $$
  SELECT encode(substring(bit_send(masked # first_bits(sha256(ballot_key || tag || '\x01'::bytea))) FROM 5), 'hex')::uuid
$$;

CREATE FUNCTION contact_tag(ballot_key bytea, tag bytea, contact text) RETURNS bytea LANGUAGE sql STABLE AS $$
  SELECT sha256(ballot_key || tag || sha256(convert_to(contact, 'UTF8')) || '\x02'::bytea)
$$;

-- A voter's rows in the ballot box, whether they count or not.
CREATE FUNCTION ballots_of(ballot_key bytea, round_id uuid, voter_id uuid) RETURNS SETOF "OpenBallot" LANGUAGE sql STABLE AS $$
  SELECT o.* FROM "Budget" b CROSS JOIN LATERAL (
    -- The offset keeps it a look-up for each budget, whatever size the planner takes the box for.
    SELECT * FROM "OpenBallot" WHERE "budgetId" = b.id AND "voterTag" = voter_tag(ballot_key, b.id, voter_id) OFFSET 0
  ) o
  WHERE b."roundId" = round_id
$$;

-- The close holds this advisory lock alone. Casts hold it shared, and do not wait for it.
CREATE FUNCTION seal_lock(round_id uuid) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT hashtextextended('seal:' || round_id::text, 0)
$$;

-- Held while a voter's ballots change. A lock on their row would leave the time of the cast there.
CREATE FUNCTION voter_lock(voter_id uuid) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT hashtextextended('voter:' || voter_id::text, 0)
$$;

CREATE FUNCTION takes_ballots(round "Round", on_paper boolean) RETURNS boolean LANGUAGE sql AS $$
  SELECT round.phase = 'voting' AND coalesce(
    clock_timestamp() < round."votingClosesAt" + interval '24 hours' * round."latePaperDays" * on_paper::int, true)
$$;

-- A voter's ballots for one or more budgets, all or none, in one round trip. The voter is given by
-- id or by the hash of a voting code. `ballots` lists objects with columns of "OpenBallot".
-- The application has checked them against the settings named by the fingerprint and the number
-- of amendments; 'stale' tells it to read those again. For paper, it holds the round's lock.
CREATE FUNCTION cast_ballots(
  round_id uuid, checked_fingerprint text, checked_amendments int, ballot_key bytea,
  voter_id uuid, code_hash bytea, contact text, on_paper boolean, ballots jsonb
) RETURNS text LANGUAGE plpgsql
-- A plan made while the box was empty must still be good when it is full.
SET enable_seqscan = off SET jit = off
AS $$
DECLARE
  box record;
  voter record;
  ballot record;
  budget record;
  tag bytea;
BEGIN
  IF NOT pg_try_advisory_xact_lock_shared(seal_lock(round_id)) THEN RETURN 'voting-not-open'; END IF;
  PERFORM pg_advisory_xact_lock_shared(ballot_box_lock(round_id));

  SELECT r.fingerprint, r."codeVoting", takes_ballots(r, on_paper) AS is_open, s."keyCheck",
    (SELECT count(*) FROM "Amendment" a WHERE a."roundId" = r.id) AS amendments
  INTO box
  FROM "Round" r LEFT JOIN "RoundSecret" s ON s."roundId" = r.id
  WHERE r.id = round_id;
  IF NOT FOUND OR box.fingerprint <> checked_fingerprint OR box.amendments <> checked_amendments THEN
    RETURN 'stale';
  END IF;

  IF code_hash IS NOT NULL THEN
    voter_id := (SELECT c."voterId" FROM "VotingCode" c WHERE c.hash = code_hash AND NOT c.revoked AND box."codeVoting");
  END IF;
  -- ON CONFLICT names only one of the two unique keys, so a ballot that is sent twice at once could
  -- deadlock on the other. Paper comes in batches too large for the server's table of locks.
  IF NOT on_paper THEN PERFORM pg_advisory_xact_lock(voter_lock(voter_id)); END IF;
  SELECT v."districtId", EXISTS (SELECT FROM "Strike" s WHERE s."voterId" = v.id AND NOT s.restored) AS is_struck
  INTO voter FROM "Voter" v WHERE v.id = voter_id AND v."roundId" = round_id;
  IF NOT FOUND THEN RETURN 'unknown-code'; END IF;

  IF NOT box.is_open THEN RETURN 'voting-not-open'; END IF;
  IF box."keyCheck" IS DISTINCT FROM sha256(ballot_key) THEN RETURN 'wrong-server-secret'; END IF;
  IF voter.is_struck THEN RETURN 'voter-struck'; END IF;
  IF contact IS NOT NULL THEN
    -- It must be the contact behind the ballots that count, and not the one behind voided ones.
    PERFORM FROM ballots_of(ballot_key, round_id, voter_id) o
    WHERE NOT o."onPaper" AND o.voided = (o."contactTag" IS NOT DISTINCT FROM contact_tag(ballot_key, o."voterTag", contact));
    IF FOUND THEN RETURN 'other-contact'; END IF;
  END IF;

  FOR ballot IN SELECT * FROM jsonb_populate_recordset(NULL::"OpenBallot", ballots) LOOP
    SELECT b."districtId" INTO budget FROM "Budget" b WHERE b.id = ballot."budgetId" AND b."roundId" = round_id;
    IF NOT FOUND THEN RETURN 'stale'; END IF;
    IF budget."districtId" IS NOT NULL AND budget."districtId" IS DISTINCT FROM voter."districtId" THEN
      RETURN 'not-your-district';
    END IF;
    tag := voter_tag(ballot_key, ballot."budgetId", voter_id);
    PERFORM FROM "OpenBallot" o WHERE o."budgetId" = ballot."budgetId" AND o."voterTag" = tag AND o."onPaper";
    IF FOUND THEN RETURN 'paper-ballot-final'; END IF;
    -- Left to the unique index alone, two voters who swap trackers would wait for each other.
    PERFORM FROM "OpenBallot" o
    WHERE o."budgetId" = ballot."budgetId" AND o.tracker = ballot.tracker AND o."voterTag" <> tag;
    IF FOUND THEN RETURN 'tracker-taken'; END IF;
  END LOOP;

  -- In one order of budgets for everybody, for the same reason.
  INSERT INTO "OpenBallot" ("budgetId", "voterTag", "onPaper", tracker, vote, points, "maskedVoter", "contactTag", "batchId", "markOnly")
  SELECT given."budgetId", own_tag, on_paper, given.tracker, given.vote, given.points,
    mask_voter(ballot_key, own_tag, voter_id), contact_tag(ballot_key, own_tag, contact),
    given."batchId", coalesce(given."markOnly", false)
  FROM jsonb_populate_recordset(NULL::"OpenBallot", ballots) given, voter_tag(ballot_key, given."budgetId", voter_id) own_tag
  ORDER BY given."budgetId"
  ON CONFLICT ("budgetId", "voterTag", "onPaper") DO UPDATE
    SET tracker = excluded.tracker, vote = excluded.vote, points = excluded.points,
      "maskedVoter" = excluded."maskedVoter", "contactTag" = excluded."contactTag", voided = false;
  RETURN 'cast';
EXCEPTION WHEN unique_violation THEN
  RETURN 'tracker-taken';
END $$;
