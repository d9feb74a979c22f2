-- AlterEnum
ALTER TYPE "VoterSource" ADD VALUE 'declared';

-- DropIndex
DROP INDEX "Voter_roundId_email_key";

-- AlterTable
ALTER TABLE "Import" ADD COLUMN     "decisions" JSONB,
ADD COLUMN     "encrypted" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Round" ADD COLUMN     "identification" JSONB;

-- AlterTable
ALTER TABLE "Voter" ADD COLUMN     "birthDate" DATE,
ADD COLUMN     "clearedContact" TEXT,
ADD COLUMN     "documentNumber" BYTEA,
ADD COLUMN     "firstName" TEXT,
ADD COLUMN     "householdPlace" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "nameKey" TEXT,
ADD COLUMN     "nationalNumber" BYTEA,
ADD COLUMN     "phone" TEXT,
ADD COLUMN     "postcode" TEXT,
ADD COLUMN     "surname" TEXT;

-- CreateTable
CREATE TABLE "Guardianship" (
    "childId" UUID NOT NULL,
    "guardianId" UUID NOT NULL,

    CONSTRAINT "Guardianship_pkey" PRIMARY KEY ("childId")
);

-- CreateTable
CREATE TABLE "ConfirmedContact" (
    "voterId" UUID NOT NULL,
    "contact" TEXT NOT NULL,

    CONSTRAINT "ConfirmedContact_pkey" PRIMARY KEY ("voterId","contact")
);

-- CreateIndex
CREATE INDEX "Guardianship_guardianId_idx" ON "Guardianship"("guardianId");

-- CreateIndex
CREATE INDEX "ConfirmedContact_contact_idx" ON "ConfirmedContact"("contact");

-- CreateIndex
CREATE UNIQUE INDEX "Voter_nationalNumber_key" ON "Voter"("nationalNumber");

-- CreateIndex
CREATE UNIQUE INDEX "Voter_documentNumber_key" ON "Voter"("documentNumber");

-- CreateIndex
CREATE INDEX "Voter_nameKey_idx" ON "Voter"("nameKey");

-- CreateIndex
CREATE INDEX "Voter_phone_idx" ON "Voter"("phone");

-- CreateIndex
CREATE UNIQUE INDEX "Voter_roundId_email_householdPlace_key" ON "Voter"("roundId", "email", "householdPlace");

-- AddForeignKey
ALTER TABLE "Guardianship" ADD CONSTRAINT "Guardianship_childId_fkey" FOREIGN KEY ("childId") REFERENCES "Voter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Guardianship" ADD CONSTRAINT "Guardianship_guardianId_fkey" FOREIGN KEY ("guardianId") REFERENCES "Voter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ConfirmedContact" ADD CONSTRAINT "ConfirmedContact_voterId_fkey" FOREIGN KEY ("voterId") REFERENCES "Voter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The same as nameKeyOf, for the voters who are there already.
UPDATE "Voter" SET "nameKey" = (
  SELECT string_agg(word, ' ' ORDER BY word COLLATE "C")
  FROM regexp_split_to_table(translate("searchName", '''’`', ''), '[[:space:],.‐‑‒–-]+') word WHERE word <> ''
) WHERE "searchName" IS NOT NULL;

-- A voter number without case, separators, or the zeros that a spreadsheet takes off and puts on.
CREATE FUNCTION number_key(number text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT ltrim(translate(replace(lower(number) || E'\n', E'.0\n', ''), E'\n\t -./_\u00a0\u2010\u2011\u2013', ''), '0')
$$;

CREATE FUNCTION guard_identification() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM refuse('the settings of this round are frozen');
  RETURN NULL;
END $$;

CREATE TRIGGER guard_identification BEFORE UPDATE OF identification ON "Round" FOR EACH ROW
  WHEN (OLD.phase >= 'voting' AND NEW.identification IS DISTINCT FROM OLD.identification)
  EXECUTE FUNCTION guard_identification();
