ALTER TABLE "Round" ADD COLUMN "setAsideBudgets" UUID[] DEFAULT ARRAY[]::UUID[];

ALTER TABLE "Budget"
  ADD COLUMN "leftoverToId" UUID,
  ADD COLUMN "leftoverByTurnout" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "residents" INTEGER,
  ADD CONSTRAINT "Budget_one_leftover" CHECK ("leftoverToId" IS NULL OR ("leftoverToId" <> id AND NOT "leftoverByTurnout")),
  ADD CONSTRAINT "Budget_residents" CHECK (residents > 0);

ALTER TABLE "Budget" ADD CONSTRAINT "Budget_roundId_leftoverToId_fkey" FOREIGN KEY ("roundId", "leftoverToId") REFERENCES "Budget"("roundId", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;
