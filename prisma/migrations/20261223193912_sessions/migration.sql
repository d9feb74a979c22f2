CREATE TABLE "EndedSession" (
    "id" UUID NOT NULL,
    "expiresOn" DATE NOT NULL,

    CONSTRAINT "EndedSession_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "TimedSession" (
    "id" UUID NOT NULL,
    "userId" UUID,
    "idleAt" TIMESTAMPTZ(3) NOT NULL,
    "secondFactorShown" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "TimedSession_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SecondFactor" (
    "userId" UUID NOT NULL,
    "seed" TEXT NOT NULL,
    "lastStep" INTEGER NOT NULL,
    "recoveryHashes" TEXT[],

    CONSTRAINT "SecondFactor_pkey" PRIMARY KEY ("userId")
);

CREATE INDEX "TimedSession_userId_idx" ON "TimedSession"("userId");

ALTER TABLE "TimedSession" ADD CONSTRAINT "TimedSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SecondFactor" ADD CONSTRAINT "SecondFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
