-- DropForeignKey
ALTER TABLE "SealedBallot" DROP CONSTRAINT "SealedBallot_budgetId_fkey";

CREATE OR REPLACE FUNCTION guard_sealed_ballots() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT "budgetId" FROM changed
    EXCEPT
    SELECT b.id FROM "Budget" b JOIN "Round" r ON r.id = b."roundId"
    WHERE r.phase = 'counting' AND NOT EXISTS (SELECT FROM "Turnout" t WHERE t."budgetId" = b.id)
  ) THEN
    PERFORM refuse('ballots are sealed only by the close');
  END IF;
  RETURN NULL;
END $$;
