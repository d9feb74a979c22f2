CREATE TABLE "SmsCode" (
    "phone" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SmsCode_pkey" PRIMARY KEY ("phone")
);

-- The same as isOfAge. The roll vouches for somebody whose date of birth it does not give.
CREATE FUNCTION is_of_age(ages jsonb, born date) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT (int4range((ages->>'min')::int, (ages->>'max')::int, '[]')
    @> floor((to_char((ages->>'on')::date, 'YYYYMMDD')::int - to_char(born, 'YYYYMMDD')::int) / 10000.0)::int) IS NOT FALSE
$$;

-- Now also refuses a voter outside the round's ages.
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
BEGIN
  IF NOT pg_try_advisory_xact_lock_shared(seal_lock(round_id)) THEN RETURN 'voting-not-open'; END IF;
  PERFORM pg_advisory_xact_lock_shared(ballot_box_lock(round_id));

  SELECT r.fingerprint, r."codeVoting", r.identification->'ages' AS ages, takes_ballots(r, on_paper) AS is_open, s."keyCheck",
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
