-- ON CONFLICT can name only one of the two unique keys of "OpenBallot". Casts that met in the other,
-- the tracker, could each wait for the other one. Now they take turns before they write.
CREATE OR REPLACE FUNCTION cast_ballot(
  round_id uuid, checked_fingerprint text, checked_amendments int, ballot_key bytea,
  budget_id uuid, voter_id uuid, code_hash bytea,
  new_tracker text, new_vote text, new_points text, on_paper boolean
) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  voter record;
  box record;
  tag bytea;
BEGIN
  PERFORM pg_advisory_xact_lock_shared(ballot_box_lock(round_id));

  SELECT r.phase, r.fingerprint, r."votingClosesAt", r."codeVoting", b."districtId", s."keyCheck",
    (SELECT count(*) FROM "Amendment" a WHERE a."roundId" = r.id) AS amendments
  INTO box
  FROM "Round" r
  JOIN "Budget" b ON b."roundId" = r.id AND b.id = budget_id
  LEFT JOIN "RoundSecret" s ON s."roundId" = r.id
  WHERE r.id = round_id;
  IF NOT FOUND OR box.fingerprint <> checked_fingerprint OR box.amendments <> checked_amendments THEN
    RETURN 'stale';
  END IF;

  IF code_hash IS NOT NULL THEN
    voter_id := (SELECT c."voterId" FROM "VotingCode" c WHERE c.hash = code_hash AND NOT c.revoked AND box."codeVoting");
  END IF;
  SELECT v.id, v."districtId" INTO voter FROM "Voter" v WHERE v.id = voter_id AND v."roundId" = round_id;
  IF NOT FOUND THEN RETURN 'unknown-code'; END IF;

  IF box.phase <> 'voting' OR clock_timestamp() >= box."votingClosesAt" THEN RETURN 'voting-not-open'; END IF;
  IF box."keyCheck" IS DISTINCT FROM sha256(ballot_key) THEN RETURN 'wrong-server-secret'; END IF;
  IF box."districtId" IS NOT NULL AND box."districtId" IS DISTINCT FROM voter."districtId" THEN
    RETURN 'not-your-district';
  END IF;

  tag := voter_tag(ballot_key, budget_id, voter.id);
  -- Paper has random trackers, and comes in batches too large for the server's table of locks.
  IF NOT on_paper THEN
    PERFORM pg_advisory_xact_lock(hashtext(budget_id::text), hashtext(new_tracker));
    -- Asked first, because the index would wait for a voter who is just giving this tracker up.
    IF EXISTS (
      SELECT FROM "OpenBallot" o WHERE o."budgetId" = budget_id AND o.tracker = new_tracker AND o."voterTag" <> tag
    ) THEN
      RETURN 'tracker-taken';
    END IF;
  END IF;

  INSERT INTO "OpenBallot" AS stored ("budgetId", "voterTag", tracker, vote, points, "onPaper")
  VALUES (budget_id, tag, new_tracker, new_vote, new_points, on_paper)
  ON CONFLICT ("budgetId", "voterTag") DO UPDATE
    SET tracker = new_tracker, vote = new_vote, points = new_points, "onPaper" = on_paper
    WHERE NOT stored."onPaper";
  RETURN CASE WHEN FOUND THEN 'cast' ELSE 'paper-ballot-final' END;
EXCEPTION WHEN unique_violation THEN
  RETURN 'tracker-taken';
END $$;
