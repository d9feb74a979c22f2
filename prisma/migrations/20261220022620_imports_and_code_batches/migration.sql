-- CreateEnum
CREATE TYPE "ImportKind" AS ENUM ('projects', 'roll', 'paper');

-- CreateEnum
CREATE TYPE "ImportStatus" AS ENUM ('checking', 'waiting', 'applying', 'done', 'failed', 'discarded');

-- AlterTable
ALTER TABLE "Voter" ADD COLUMN     "searchName" TEXT;

-- AlterTable
ALTER TABLE "VotingCode" ADD COLUMN     "batchId" UUID,
ADD COLUMN     "position" INTEGER;

-- CreateTable
CREATE TABLE "Import" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "kind" "ImportKind" NOT NULL,
    "status" "ImportStatus" NOT NULL,
    "fileName" TEXT NOT NULL,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "report" JSONB,
    "uploadedBy" UUID NOT NULL,
    "confirmedBy" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Import_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportPart" (
    "importId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "ImportPart_pkey" PRIMARY KEY ("importId","position")
);

-- CreateTable
CREATE TABLE "CodeBatch" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "count" INTEGER NOT NULL,
    "revoked" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CodeBatch_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Import_roundId_createdAt_idx" ON "Import"("roundId", "createdAt");

-- CreateIndex
CREATE INDEX "CodeBatch_roundId_createdAt_idx" ON "CodeBatch"("roundId", "createdAt");

-- CreateIndex
CREATE INDEX "Voter_roundId_searchName_id_idx" ON "Voter"("roundId", "searchName", "id");

-- CreateIndex
CREATE INDEX "VotingCode_batchId_position_idx" ON "VotingCode"("batchId", "position");

-- AddForeignKey
ALTER TABLE "Import" ADD CONSTRAINT "Import_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportPart" ADD CONSTRAINT "ImportPart_importId_fkey" FOREIGN KEY ("importId") REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VotingCode" ADD CONSTRAINT "VotingCode_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "CodeBatch"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CodeBatch" ADD CONSTRAINT "CodeBatch_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Import" ADD CONSTRAINT "Import_paper_needs_two" CHECK (
  kind <> 'paper' OR status <> 'done' OR coalesce("confirmedBy" <> "uploadedBy", false)
);

-- A batch names voters beside their choices, so none may outlive the close.
CREATE FUNCTION discard_paper_batches() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM "ImportPart" p USING "Import" i
  WHERE p."importId" = i.id AND i."roundId" = OLD."roundId" AND i.kind = 'paper';
  UPDATE "Import" SET status = 'discarded'
  WHERE "roundId" = OLD."roundId" AND kind = 'paper' AND status <> 'done';
  RETURN NULL;
END $$;

CREATE TRIGGER discard_paper_batches AFTER DELETE ON "RoundSecret" FOR EACH ROW EXECUTE FUNCTION discard_paper_batches();
