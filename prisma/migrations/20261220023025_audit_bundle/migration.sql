-- CreateTable
CREATE TABLE "AuditBundle" (
    "roundId" UUID NOT NULL,
    "sha256" TEXT NOT NULL,
    "publicKey" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "zip" BYTEA NOT NULL,

    CONSTRAINT "AuditBundle_pkey" PRIMARY KEY ("roundId")
);

-- AddForeignKey
ALTER TABLE "AuditBundle" ADD CONSTRAINT "AuditBundle_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditBundle" EXECUTE FUNCTION refuse_change();

-- It is compressed already.
ALTER TABLE "AuditBundle" ALTER COLUMN zip SET STORAGE EXTERNAL;

CREATE FUNCTION guard_round_secret() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT phase FROM "Round" WHERE id = OLD."roundId") = 'voting' THEN
    PERFORM refuse('the secret of a round is destroyed only by the close');
  END IF;
  RETURN OLD;
END $$;

CREATE TRIGGER guard BEFORE DELETE ON "RoundSecret" FOR EACH ROW EXECUTE FUNCTION guard_round_secret();

-- The planner's statistics would keep samples of these after the close.
ALTER TABLE "RoundSecret" ALTER COLUMN secret SET STATISTICS 0;
ALTER TABLE "OpenBallot"
  ALTER COLUMN "voterTag" SET STATISTICS 0,
  ALTER COLUMN tracker SET STATISTICS 0,
  ALTER COLUMN vote SET STATISTICS 0,
  ALTER COLUMN points SET STATISTICS 0;
