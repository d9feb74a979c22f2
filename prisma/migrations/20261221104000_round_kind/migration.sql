CREATE TYPE "RoundKind" AS ENUM ('budget', 'committee');
ALTER TABLE "Round" ADD COLUMN "kind" "RoundKind" NOT NULL DEFAULT 'budget';
UPDATE "Round" SET kind = 'committee' WHERE currency = 'seats';

-- The currency is frozen at the opening, and so this freezes the kind.
ALTER TABLE "Round" ADD CONSTRAINT "Round_committee_counts_seats" CHECK ((kind = 'committee') = (currency = 'seats'));
