-- Rules whose breach would corrupt an election, kept by the database itself.

INSERT INTO "City" DEFAULT VALUES;
ALTER TABLE "City" ADD CONSTRAINT "City_only_one" CHECK (id = 1);
ALTER TABLE "User" ADD CONSTRAINT "User_email_trimmed" CHECK (email = btrim(email));
ALTER TABLE "Round"
  ADD CONSTRAINT "Round_slug" CHECK (slug ~ '^[a-z0-9]+([-_][a-z0-9]+)*$'),
  ADD CONSTRAINT "Round_frozen_from_opening" CHECK (
    (phase >= 'voting') = ("frozenSettings" IS NOT NULL)
    AND fingerprint IS NOT DISTINCT FROM encode(sha256(convert_to("frozenSettings", 'UTF8')), 'hex')
  );
ALTER TABLE "Budget" ADD CONSTRAINT "Budget_amount" CHECK (amount >= 0 AND amount <> 'NaN');
ALTER TABLE "Project"
  ADD CONSTRAINT "Project_publicId" CHECK ("publicId" <> '' AND "publicId" !~ ','),
  ADD CONSTRAINT "Project_costs" CHECK (cost >= 0 AND cost <> 'NaN' AND "proposedCost" >= 0),
  ADD CONSTRAINT "Project_approved_has_cost" CHECK (status <> 'approved' OR cost IS NOT NULL),
  ADD CONSTRAINT "Project_rejected_has_reason" CHECK (status <> 'rejected' OR coalesce("statusReason", '') <> '');
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_complete" CHECK (
  reason <> ''
  AND (kind = 'project_withdrawn') = ("projectPublicId" IS NOT NULL)
  AND (kind = 'deadline_extended') = ("votingClosesAt" IS NOT NULL)
);

CREATE FUNCTION refuse(reason text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%', reason USING ERRCODE = 'EV001';
END $$;

-- The lock makes a change wait for an opening that is under way, and then see it.
CREATE FUNCTION locked_phase(round_id uuid) RETURNS "Phase" LANGUAGE sql AS $$
  SELECT phase FROM "Round" WHERE id = round_id FOR SHARE
$$;

-- Append-only tables

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM refuse(format('%s cannot be changed', TG_TABLE_NAME));
  RETURN NULL;
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LogEntry" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Amendment" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "SealedBallot" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Turnout" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "BudgetResult" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON "RoundSecret" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER no_truncate BEFORE TRUNCATE ON "OpenBallot" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER no_truncate BEFORE TRUNCATE ON "Project" EXECUTE FUNCTION refuse_change();

-- Frozen settings

CREATE FUNCTION guard_round() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF OLD.phase < 'voting' THEN
    IF NEW.phase > 'voting' THEN PERFORM refuse('a round cannot skip voting'); END IF;
    RETURN coalesce(NEW, OLD);
  END IF;
  IF TG_OP = 'DELETE' THEN PERFORM refuse('a round that has opened for voting cannot be deleted'); END IF;

  IF (NEW.id, NEW.slug, NEW.name, NEW.currency, NEW."frozenSettings", NEW."openedAt", NEW."codeVoting",
      NEW."emailVoting", NEW."oidcVoting", NEW."districtChoice", NEW."separateTrackers")
    IS DISTINCT FROM
     (OLD.id, OLD.slug, OLD.name, OLD.currency, OLD."frozenSettings", OLD."openedAt", OLD."codeVoting",
      OLD."emailVoting", OLD."oidcVoting", OLD."districtChoice", OLD."separateTrackers")
    OR (OLD."closedAt" IS NOT NULL AND NEW."closedAt" IS DISTINCT FROM OLD."closedAt")
    OR (OLD."publishedAt" IS NOT NULL AND NEW."publishedAt" IS DISTINCT FROM OLD."publishedAt")
  THEN
    PERFORM refuse('the settings of this round are frozen');
  END IF;
  IF NEW.phase <> OLD.phase AND NEW.phase IS DISTINCT FROM (enum_range(OLD.phase, NULL))[2] THEN
    PERFORM refuse('once voting has opened, a round only moves to its next phase');
  END IF;
  IF NEW."votingClosesAt" IS DISTINCT FROM OLD."votingClosesAt" AND NOT coalesce(
    OLD.phase = 'voting' AND NEW."votingClosesAt" > OLD."votingClosesAt" AND EXISTS (
      SELECT FROM "Amendment" WHERE "roundId" = OLD.id AND "votingClosesAt" = NEW."votingClosesAt"
    ), false)
  THEN
    PERFORM refuse('the deadline is frozen; it can only be extended, with a public reason');
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard BEFORE UPDATE OR DELETE ON "Round" FOR EACH ROW EXECUTE FUNCTION guard_round();

CREATE FUNCTION guard_round_part() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF locked_phase(OLD."roundId") >= 'voting' OR locked_phase(NEW."roundId") >= 'voting' THEN
    PERFORM refuse('the settings of this round are frozen');
  END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Budget" FOR EACH ROW EXECUTE FUNCTION guard_round_part();
CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "District" FOR EACH ROW EXECUTE FUNCTION guard_round_part();

CREATE FUNCTION guard_project() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  round_id uuid := coalesce(OLD."roundId", NEW."roundId");
  was_withdrawn_from_ballot boolean;
BEGIN
  IF NEW."roundId" <> OLD."roundId" THEN PERFORM refuse('a project stays in its round'); END IF;
  IF locked_phase(round_id) IS NULL OR locked_phase(round_id) < 'voting' THEN RETURN coalesce(NEW, OLD); END IF;

  was_withdrawn_from_ballot := EXISTS (
    SELECT FROM "Amendment" WHERE "roundId" = round_id AND "projectPublicId" = OLD."publicId"
  );
  IF OLD.status = 'approved' OR was_withdrawn_from_ballot THEN
    IF (NEW."publicId", NEW."budgetId", NEW.name, NEW.description, NEW.categories, NEW.cost)
      IS DISTINCT FROM (OLD."publicId", OLD."budgetId", OLD.name, OLD.description, OLD.categories, OLD.cost)
      OR (NEW.status <> OLD.status AND NOT (NEW.status = 'withdrawn' AND was_withdrawn_from_ballot))
    THEN
      PERFORM refuse('the projects on the ballot are frozen');
    END IF;
  ELSIF NEW.status = 'approved' THEN
    PERFORM refuse('the projects on the ballot are frozen');
  END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE INSERT OR UPDATE OR DELETE ON "Project" FOR EACH ROW EXECUTE FUNCTION guard_project();

CREATE FUNCTION guard_amendment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF locked_phase(NEW."roundId") <> 'voting' THEN
    PERFORM refuse('a round can be amended only while voting is open');
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard BEFORE INSERT ON "Amendment" FOR EACH ROW EXECUTE FUNCTION guard_amendment();

-- Moving a voter, or deleting one and adding them again, would let one person cast two ballots.
CREATE FUNCTION guard_voter() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT phase FROM "Round" WHERE id = OLD."roundId") = 'voting' AND (
    (NEW.id, NEW."roundId") IS DISTINCT FROM (OLD.id, OLD."roundId")
    OR (OLD."districtId" IS NOT NULL AND NEW."districtId" IS DISTINCT FROM OLD."districtId")
  ) THEN
    PERFORM refuse('a voter cannot be removed or moved while voting is open');
  END IF;
  RETURN coalesce(NEW, OLD);
END $$;

CREATE TRIGGER guard BEFORE UPDATE OR DELETE ON "Voter" FOR EACH ROW EXECUTE FUNCTION guard_voter();

-- The ballot box

-- Casts hold this advisory lock shared; the close and amendments hold it alone.
CREATE FUNCTION ballot_box_lock(round_id uuid) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT hashtextextended('ballot-box:' || round_id::text, 0)
$$;

-- The key comes first and every part has a fixed length, so no input extends another.
CREATE FUNCTION voter_tag(ballot_key bytea, budget_id uuid, voter_id uuid) RETURNS bytea LANGUAGE sql IMMUTABLE AS $$
  SELECT sha256(ballot_key || uuid_send(budget_id) || uuid_send(voter_id))
$$;

CREATE FUNCTION guard_open_ballots() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  needed "Phase" := CASE TG_OP WHEN 'DELETE' THEN 'counting' ELSE 'voting' END;
BEGIN
  IF EXISTS (
    SELECT FROM "Budget" b JOIN "Round" r ON r.id = b."roundId"
    WHERE b.id IN (SELECT "budgetId" FROM changed) AND r.phase <> needed
  ) THEN
    PERFORM refuse('ballots are cast only while voting is open, and removed only by the close');
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER guard_insert AFTER INSERT ON "OpenBallot" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION guard_open_ballots();
CREATE TRIGGER guard_update AFTER UPDATE ON "OpenBallot" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION guard_open_ballots();
CREATE TRIGGER guard_delete AFTER DELETE ON "OpenBallot" REFERENCING OLD TABLE AS changed EXECUTE FUNCTION guard_open_ballots();

-- The close seals the ballots and then records the turnout, which shuts this table for good.
CREATE FUNCTION guard_sealed_ballots() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "Budget" b JOIN "Round" r ON r.id = b."roundId"
    WHERE b.id IN (SELECT "budgetId" FROM changed)
      AND (r.phase <> 'counting' OR EXISTS (SELECT FROM "Turnout" t WHERE t."budgetId" = b.id))
  ) THEN
    PERFORM refuse('ballots are sealed only by the close');
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER guard_insert AFTER INSERT ON "SealedBallot" REFERENCING NEW TABLE AS changed EXECUTE FUNCTION guard_sealed_ballots();

-- A whole cast in one round trip. The voter is given by id or by the hash of a voting code.
-- The application has checked the ballot against the settings named by the fingerprint and the
-- number of amendments; 'stale' tells it to read them again.
CREATE FUNCTION cast_ballot(
  round_id uuid, checked_fingerprint text, checked_amendments int, ballot_key bytea,
  budget_id uuid, voter_id uuid, code_hash bytea,
  new_tracker text, new_vote text, new_points text, on_paper boolean
) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  voter record;
  box record;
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

  INSERT INTO "OpenBallot" AS stored ("budgetId", "voterTag", tracker, vote, points, "onPaper")
  VALUES (budget_id, voter_tag(ballot_key, budget_id, voter.id), new_tracker, new_vote, new_points, on_paper)
  ON CONFLICT ("budgetId", "voterTag") DO UPDATE
    SET tracker = new_tracker, vote = new_vote, points = new_points, "onPaper" = on_paper
    WHERE NOT stored."onPaper";
  RETURN CASE WHEN FOUND THEN 'cast' ELSE 'paper-ballot-final' END;
EXCEPTION WHEN unique_violation THEN
  RETURN 'tracker-taken';
END $$;
