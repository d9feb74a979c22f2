-- CreateTable
CREATE TABLE "SecretCheck" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "hash" TEXT NOT NULL,

    CONSTRAINT "SecretCheck_pkey" PRIMARY KEY ("id")
);
