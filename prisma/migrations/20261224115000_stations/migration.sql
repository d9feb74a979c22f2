-- AlterTable
ALTER TABLE "TimedSession" ADD COLUMN     "stationId" UUID;

-- CreateTable
CREATE TABLE "Station" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "nextVoter" BYTEA,
    "handedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Station_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Station_tokenHash_key" ON "Station"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "Station_roundId_number_key" ON "Station"("roundId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "TimedSession_stationId_key" ON "TimedSession"("stationId");

-- AddForeignKey
ALTER TABLE "TimedSession" ADD CONSTRAINT "TimedSession_stationId_fkey" FOREIGN KEY ("stationId") REFERENCES "Station"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Station" ADD CONSTRAINT "Station_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;
