CREATE TYPE "AllowanceUnit" AS ENUM ('marks', 'points');

ALTER TABLE "Round"
  ADD COLUMN "maxDistricts" INTEGER,
  ADD COLUMN "allowance" INTEGER,
  ADD COLUMN "allowanceUnit" "AllowanceUnit" NOT NULL DEFAULT 'marks',
  ADD CONSTRAINT "Round_limits_across_budgets" CHECK ("maxDistricts" > 0 AND allowance > 0);

ALTER TABLE "Budget" ADD COLUMN "sharesAllowance" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "District"
  ADD COLUMN "parentId" UUID,
  ADD CONSTRAINT "District_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "District"("id") ON DELETE NO ACTION ON UPDATE CASCADE,
  ADD CONSTRAINT "District_not_within_itself" CHECK ("parentId" <> id);

CREATE TRIGGER guard_across_budgets BEFORE UPDATE ON "Round" FOR EACH ROW
WHEN (OLD.phase >= 'voting' AND (NEW."maxDistricts", NEW.allowance, NEW."allowanceUnit")
  IS DISTINCT FROM (OLD."maxDistricts", OLD.allowance, OLD."allowanceUnit"))
EXECUTE FUNCTION refuse_change();

-- The districts that one lies within.
CREATE FUNCTION districts_around(district_id uuid) RETURNS SETOF uuid LANGUAGE sql STABLE AS $$
  WITH RECURSIVE around (id) AS (
    SELECT "parentId" FROM "District" WHERE id = district_id
    UNION SELECT d."parentId" FROM around JOIN "District" d USING (id)
  )
  SELECT id FROM around WHERE id IS NOT NULL
$$;

-- The size of each ballot that counts for a voter. A paper counts in place of the online ballot.
CREATE FUNCTION ballot_sizes(ballot_key bytea, round_id uuid, voter_id uuid)
RETURNS TABLE ("budgetId" uuid, marks int, points bigint, "markOnly" boolean) LANGUAGE sql STABLE AS $$
  SELECT DISTINCT ON (o."budgetId") o."budgetId", cardinality(string_to_array(o.vote, ',')),
    (SELECT coalesce(sum(given), 0)::bigint FROM unnest(string_to_array(o.points, ',')::bigint[]) given), o."markOnly"
  FROM ballots_of(ballot_key, round_id, voter_id) o
  WHERE NOT o.voided
  ORDER BY o."budgetId", o."onPaper" DESC
$$;

-- The limit that a voter's ballots pass together, or NULL. The caller keeps their other casts out.
CREATE FUNCTION exceeded_limit(ballot_key bytea, round_id uuid, voter_id uuid) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
  RETURN (
    WITH own AS (
      SELECT s.*, b."districtId", b."sharesAllowance"
      FROM ballot_sizes(ballot_key, round_id, voter_id) s JOIN "Budget" b ON b.id = s."budgetId"
    )
    SELECT CASE
      WHEN r."maxDistricts" < (
        SELECT count(DISTINCT "districtId") FROM own
        WHERE "districtId" NOT IN (SELECT districts_around("districtId") FROM own)
      ) THEN 'too-many-districts'
      WHEN r.allowance < (
        -- Nobody knows what a paper in an anonymous ballot box holds.
        SELECT sum(CASE WHEN "markOnly" THEN r.allowance + 1 WHEN r."allowanceUnit" = 'marks' THEN marks ELSE points END)
        FROM own WHERE "sharesAllowance"
      ) THEN 'allowance-exceeded'
    END
    FROM "Round" r WHERE r.id = round_id
  );
END $$;

CREATE OR REPLACE FUNCTION cast_ballots(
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
  exceeded text;
BEGIN
  IF NOT pg_try_advisory_xact_lock_shared(seal_lock(round_id)) THEN RETURN 'voting-not-open'; END IF;
  PERFORM pg_advisory_xact_lock_shared(ballot_box_lock(round_id));

  SELECT r.fingerprint, r."codeVoting", r.identification->'ages' AS ages, takes_ballots(r, on_paper) AS is_open, s."keyCheck",
    r."maxDistricts", coalesce(r."maxDistricts", r.allowance) IS NOT NULL AS is_limited,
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
  -- So where a voter's ballots limit each other, paper keeps all online casts out instead.
  IF on_paper AND box.is_limited THEN PERFORM pg_advisory_xact_lock(ballot_box_lock(round_id)); END IF;
  SELECT v."districtId", v."birthDate", EXISTS (SELECT FROM "Strike" s WHERE s."voterId" = v.id AND NOT s.restored) AS is_struck
  INTO voter FROM "Voter" v WHERE v.id = voter_id AND v."roundId" = round_id;
  IF NOT FOUND THEN RETURN 'unknown-code'; END IF;

  IF NOT box.is_open THEN RETURN 'voting-not-open'; END IF;
  IF box."keyCheck" IS DISTINCT FROM sha256(ballot_key) THEN RETURN 'wrong-server-secret'; END IF;
  IF voter.is_struck THEN RETURN 'voter-struck'; END IF;
  IF NOT is_of_age(box.ages, voter."birthDate") THEN RETURN 'outside-age-range'; END IF;
  IF contact IS NOT NULL THEN
    -- It must be the contact behind the ballots that count, and not the one behind voided ones.
    PERFORM FROM ballots_of(ballot_key, round_id, voter_id) o
    WHERE NOT o."onPaper" AND o.voided = (o."contactTag" IS NOT DISTINCT FROM contact_tag(ballot_key, o."voterTag", contact));
    IF FOUND THEN RETURN 'other-contact'; END IF;
  END IF;

  FOR ballot IN SELECT * FROM jsonb_populate_recordset(NULL::"OpenBallot", ballots) LOOP
    SELECT b."districtId" INTO budget FROM "Budget" b WHERE b.id = ballot."budgetId" AND b."roundId" = round_id;
    IF NOT FOUND THEN RETURN 'stale'; END IF;
    IF budget."districtId" IS NOT NULL AND budget."districtId" IS DISTINCT FROM voter."districtId" AND box."maxDistricts" IS NULL THEN
      IF budget."districtId" NOT IN (SELECT districts_around(voter."districtId")) THEN RETURN 'not-your-district'; END IF;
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
  IF box.is_limited THEN
    exceeded := exceeded_limit(ballot_key, round_id, voter_id);
    -- Raising takes the ballots out again.
    IF exceeded IS NOT NULL THEN RAISE SQLSTATE 'EV002'; END IF;
  END IF;
  RETURN 'cast';
EXCEPTION
  WHEN unique_violation THEN RETURN 'tracker-taken';
  WHEN SQLSTATE 'EV002' THEN RETURN exceeded;
END $$;
