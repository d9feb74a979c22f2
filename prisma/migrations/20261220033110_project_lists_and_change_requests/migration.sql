-- Lets a search for any part of a word use an index.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- DropIndex
DROP INDEX "Project_roundId_createdAt_idx";

-- AlterTable
ALTER TABLE "Project" ADD COLUMN     "changesRequestedAt" TIMESTAMPTZ(3);

-- CreateIndex
CREATE INDEX "Project_roundId_createdAt_publicId_idx" ON "Project"("roundId", "createdAt", "publicId");

-- CreateIndex
CREATE INDEX "Project_searchText_idx" ON "Project" USING GIN ("searchText" gin_trgm_ops);
