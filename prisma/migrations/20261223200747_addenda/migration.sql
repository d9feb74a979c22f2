-- A value added to the type could not be used in the same transaction, as a restore does.
ALTER TYPE "Delivery" RENAME TO "Delivery_old";
CREATE TYPE "Delivery" AS ENUM ('planned', 'in_progress', 'done', 'abandoned');
ALTER TABLE "Project" ALTER COLUMN delivery TYPE "Delivery" USING delivery::text::"Delivery";
ALTER TABLE "ProgressUpdate" ALTER COLUMN delivery TYPE "Delivery" USING delivery::text::"Delivery";
DROP TYPE "Delivery_old";

ALTER TABLE "Project" ADD CONSTRAINT "Project_abandoned_has_reason"
  CHECK (delivery <> 'abandoned' OR coalesce("statusReason", '') <> '');

CREATE TABLE "Addendum" (
    "roundId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "signature" BYTEA NOT NULL,

    CONSTRAINT "Addendum_pkey" PRIMARY KEY ("roundId","number")
);

ALTER TABLE "Addendum" ADD CONSTRAINT "Addendum_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Addendum" EXECUTE FUNCTION refuse_change();

-- Its money has gone to other projects, and would be spent twice.
CREATE FUNCTION guard_abandoned() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "Addendum" a, json_array_elements(a.text::json -> 'abandoned') entry
    WHERE a."roundId" = OLD."roundId" AND entry ->> 'project' = OLD."publicId"
  ) THEN
    PERFORM refuse('a project in an addendum stays abandoned');
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER guard_abandoned BEFORE UPDATE ON "Project" FOR EACH ROW
  WHEN (OLD.delivery = 'abandoned' AND NEW.delivery IS DISTINCT FROM OLD.delivery)
  EXECUTE FUNCTION guard_abandoned();
