ALTER TYPE "RoundKind" ADD VALUE 'decisions';

ALTER TABLE "Project" ADD COLUMN "question" TEXT;

CREATE FUNCTION guard_question() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF locked_phase(OLD."roundId") >= 'voting' THEN PERFORM refuse('the questions on the ballot are frozen'); END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard_question BEFORE UPDATE ON "Project" FOR EACH ROW
WHEN (NEW.question IS DISTINCT FROM OLD.question) EXECUTE FUNCTION guard_question();

CREATE TRIGGER guard_kind BEFORE UPDATE ON "Round" FOR EACH ROW
WHEN (OLD.phase >= 'voting' AND NEW.kind <> OLD.kind) EXECUTE FUNCTION refuse_change();
