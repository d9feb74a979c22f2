-- CreateEnum
CREATE TYPE "CountStatus" AS ENUM ('queued', 'running', 'cancelled', 'failed', 'done');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('administrator', 'reviewer', 'clerk', 'auditor');

-- CreateEnum
CREATE TYPE "VoterSource" AS ENUM ('roll', 'code', 'email');

-- CreateEnum
CREATE TYPE "ProjectStatus" AS ENUM ('draft', 'submitted', 'under_review', 'changes_requested', 'approved', 'rejected', 'withdrawn', 'merged');

-- CreateEnum
CREATE TYPE "Delivery" AS ENUM ('planned', 'in_progress', 'done');

-- CreateEnum
CREATE TYPE "Phase" AS ENUM ('draft', 'proposals', 'review', 'voting', 'counting', 'counted', 'published');

-- CreateEnum
CREATE TYPE "EmailVoting" AS ENUM ('off', 'roll', 'open');

-- CreateEnum
CREATE TYPE "BallotType" AS ENUM ('approval', 'cardinal', 'ranked');

-- CreateEnum
CREATE TYPE "AmendmentKind" AS ENUM ('deadline_extended', 'project_withdrawn');

-- CreateTable
CREATE TABLE "RoundSecret" (
    "roundId" UUID NOT NULL,
    "secret" BYTEA NOT NULL,
    "keyCheck" BYTEA NOT NULL,

    CONSTRAINT "RoundSecret_pkey" PRIMARY KEY ("roundId")
);

-- CreateTable
CREATE TABLE "OpenBallot" (
    "budgetId" UUID NOT NULL,
    "voterTag" BYTEA NOT NULL,
    "tracker" TEXT NOT NULL,
    "vote" TEXT NOT NULL,
    "points" TEXT,
    "onPaper" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "OpenBallot_pkey" PRIMARY KEY ("budgetId","voterTag")
);

-- CreateTable
CREATE TABLE "SealedBallot" (
    "budgetId" UUID NOT NULL,
    "tracker" TEXT NOT NULL,
    "vote" TEXT NOT NULL,
    "points" TEXT,

    CONSTRAINT "SealedBallot_pkey" PRIMARY KEY ("budgetId","tracker")
);

-- CreateTable
CREATE TABLE "Participation" (
    "voterId" UUID NOT NULL,
    "budgetId" UUID NOT NULL,

    CONSTRAINT "Participation_pkey" PRIMARY KEY ("voterId","budgetId")
);

-- CreateTable
CREATE TABLE "Turnout" (
    "budgetId" UUID NOT NULL,
    "online" INTEGER NOT NULL,
    "paper" INTEGER NOT NULL,

    CONSTRAINT "Turnout_pkey" PRIMARY KEY ("budgetId")
);

-- CreateTable
CREATE TABLE "CountRun" (
    "budgetId" UUID NOT NULL,
    "status" "CountStatus" NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "failure" TEXT,

    CONSTRAINT "CountRun_pkey" PRIMARY KEY ("budgetId")
);

-- CreateTable
CREATE TABLE "BudgetResult" (
    "budgetId" UUID NOT NULL,
    "format" INTEGER NOT NULL,
    "record" TEXT NOT NULL,
    "countedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BudgetResult_pkey" PRIMARY KEY ("budgetId")
);

-- CreateTable
CREATE TABLE "City" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL DEFAULT '',
    "timeZone" TEXT NOT NULL DEFAULT 'UTC',
    "locale" TEXT NOT NULL DEFAULT 'en',
    "accentColor" TEXT,
    "logo" BYTEA,
    "contact" TEXT NOT NULL DEFAULT '',
    "privacyStatement" TEXT NOT NULL DEFAULT '',
    "accessibilityStatement" TEXT NOT NULL DEFAULT '',
    "mapTilesUrl" TEXT,
    "mapAttribution" TEXT NOT NULL DEFAULT '',
    "sampleData" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "City_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OutboxMail" (
    "id" SERIAL NOT NULL,
    "recipient" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "OutboxMail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" TEXT NOT NULL,
    "hits" INTEGER NOT NULL,
    "resetsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RateLimit_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "LogEntry" (
    "chain" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "details" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "LogEntry_pkey" PRIMARY KEY ("chain","position")
);

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "locale" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "hasSignedIn" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StaffRole" (
    "userId" UUID NOT NULL,
    "role" "Role" NOT NULL,

    CONSTRAINT "StaffRole_pkey" PRIMARY KEY ("userId","role")
);

-- CreateTable
CREATE TABLE "EmailCode" (
    "email" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "EmailCode_pkey" PRIMARY KEY ("email")
);

-- CreateTable
CREATE TABLE "SignInLink" (
    "hash" TEXT NOT NULL,
    "email" TEXT,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInLink_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Voter" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "source" "VoterSource" NOT NULL,
    "externalId" TEXT,
    "name" TEXT,
    "email" TEXT,
    "address" TEXT,
    "districtId" UUID,

    CONSTRAINT "Voter_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "VotingCode" (
    "hash" BYTEA NOT NULL,
    "voterId" UUID NOT NULL,
    "revoked" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "VotingCode_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Project" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "budgetId" UUID NOT NULL,
    "publicId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "categories" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "place" TEXT NOT NULL DEFAULT '',
    "latitude" DOUBLE PRECISION,
    "longitude" DOUBLE PRECISION,
    "searchText" TEXT NOT NULL,
    "proposedCost" DECIMAL,
    "cost" DECIMAL,
    "status" "ProjectStatus" NOT NULL DEFAULT 'submitted',
    "statusReason" TEXT,
    "delivery" "Delivery",
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "authorId" UUID,
    "reviewerId" UUID,
    "mergedIntoId" UUID,

    CONSTRAINT "Project_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Picture" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,
    "altText" TEXT NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,
    "full" BYTEA NOT NULL,
    "thumbnail" BYTEA NOT NULL,

    CONSTRAINT "Picture_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Endorsement" (
    "projectId" UUID NOT NULL,
    "userId" UUID NOT NULL,

    CONSTRAINT "Endorsement_pkey" PRIMARY KEY ("projectId","userId")
);

-- CreateTable
CREATE TABLE "ReviewNote" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "authorId" UUID,
    "text" TEXT NOT NULL,
    "costEstimate" DECIMAL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReviewNote_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ProgressUpdate" (
    "id" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "delivery" "Delivery" NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ProgressUpdate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Round" (
    "id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "currency" TEXT NOT NULL,
    "phase" "Phase" NOT NULL DEFAULT 'draft',
    "categories" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "endorsementsNeeded" INTEGER NOT NULL DEFAULT 0,
    "lastProjectNumber" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "proposalsOpenAt" TIMESTAMPTZ(3),
    "proposalsCloseAt" TIMESTAMPTZ(3),
    "votingOpensAt" TIMESTAMPTZ(3),
    "votingClosesAt" TIMESTAMPTZ(3),
    "codeVoting" BOOLEAN NOT NULL DEFAULT false,
    "emailVoting" "EmailVoting" NOT NULL DEFAULT 'off',
    "oidcVoting" BOOLEAN NOT NULL DEFAULT false,
    "districtChoice" BOOLEAN NOT NULL DEFAULT false,
    "separateTrackers" BOOLEAN NOT NULL DEFAULT false,
    "sampleCodes" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "frozenSettings" TEXT,
    "fingerprint" TEXT,
    "openedAt" TIMESTAMPTZ(3),
    "closedAt" TIMESTAMPTZ(3),
    "publishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Round_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "District" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "District_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Budget" (
    "id" UUID NOT NULL,
    "roundId" UUID NOT NULL,
    "publicId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,
    "districtId" UUID,
    "amount" DECIMAL NOT NULL,
    "ballotType" "BallotType" NOT NULL,
    "limits" JSONB NOT NULL DEFAULT '{}',
    "options" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "Budget_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Amendment" (
    "roundId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" "AmendmentKind" NOT NULL,
    "reason" TEXT NOT NULL,
    "projectPublicId" TEXT,
    "votingClosesAt" TIMESTAMPTZ(3),
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Amendment_pkey" PRIMARY KEY ("roundId","position")
);

-- CreateIndex
CREATE UNIQUE INDEX "OpenBallot_budgetId_tracker_key" ON "OpenBallot"("budgetId", "tracker");

-- CreateIndex
CREATE INDEX "OutboxMail_recipient_idx" ON "OutboxMail"("recipient");

-- CreateIndex
CREATE INDEX "LogEntry_at_idx" ON "LogEntry"("at");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Voter_roundId_externalId_key" ON "Voter"("roundId", "externalId");

-- CreateIndex
CREATE UNIQUE INDEX "Voter_roundId_email_key" ON "Voter"("roundId", "email");

-- CreateIndex
CREATE INDEX "VotingCode_voterId_idx" ON "VotingCode"("voterId");

-- CreateIndex
CREATE INDEX "Project_roundId_status_createdAt_idx" ON "Project"("roundId", "status", "createdAt");

-- CreateIndex
CREATE INDEX "Project_roundId_createdAt_idx" ON "Project"("roundId", "createdAt");

-- CreateIndex
CREATE INDEX "Project_budgetId_idx" ON "Project"("budgetId");

-- CreateIndex
CREATE INDEX "Project_authorId_idx" ON "Project"("authorId");

-- CreateIndex
CREATE INDEX "Project_mergedIntoId_idx" ON "Project"("mergedIntoId");

-- CreateIndex
CREATE UNIQUE INDEX "Project_roundId_publicId_key" ON "Project"("roundId", "publicId");

-- CreateIndex
CREATE INDEX "Picture_projectId_idx" ON "Picture"("projectId");

-- CreateIndex
CREATE INDEX "Endorsement_userId_idx" ON "Endorsement"("userId");

-- CreateIndex
CREATE INDEX "ReviewNote_projectId_idx" ON "ReviewNote"("projectId");

-- CreateIndex
CREATE INDEX "ProgressUpdate_projectId_idx" ON "ProgressUpdate"("projectId");

-- CreateIndex
CREATE UNIQUE INDEX "Round_slug_key" ON "Round"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "District_roundId_name_key" ON "District"("roundId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Budget_roundId_publicId_key" ON "Budget"("roundId", "publicId");

-- CreateIndex
CREATE UNIQUE INDEX "Budget_roundId_id_key" ON "Budget"("roundId", "id");

-- AddForeignKey
ALTER TABLE "RoundSecret" ADD CONSTRAINT "RoundSecret_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OpenBallot" ADD CONSTRAINT "OpenBallot_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "Budget"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SealedBallot" ADD CONSTRAINT "SealedBallot_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "Budget"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Participation" ADD CONSTRAINT "Participation_voterId_fkey" FOREIGN KEY ("voterId") REFERENCES "Voter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Participation" ADD CONSTRAINT "Participation_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "Budget"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Turnout" ADD CONSTRAINT "Turnout_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "Budget"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CountRun" ADD CONSTRAINT "CountRun_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "Budget"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BudgetResult" ADD CONSTRAINT "BudgetResult_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "Budget"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StaffRole" ADD CONSTRAINT "StaffRole_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voter" ADD CONSTRAINT "Voter_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Voter" ADD CONSTRAINT "Voter_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VotingCode" ADD CONSTRAINT "VotingCode_voterId_fkey" FOREIGN KEY ("voterId") REFERENCES "Voter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Project" ADD CONSTRAINT "Project_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Project" ADD CONSTRAINT "Project_roundId_budgetId_fkey" FOREIGN KEY ("roundId", "budgetId") REFERENCES "Budget"("roundId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Project" ADD CONSTRAINT "Project_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Project" ADD CONSTRAINT "Project_reviewerId_fkey" FOREIGN KEY ("reviewerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Project" ADD CONSTRAINT "Project_mergedIntoId_fkey" FOREIGN KEY ("mergedIntoId") REFERENCES "Project"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Picture" ADD CONSTRAINT "Picture_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Endorsement" ADD CONSTRAINT "Endorsement_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Endorsement" ADD CONSTRAINT "Endorsement_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewNote" ADD CONSTRAINT "ReviewNote_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReviewNote" ADD CONSTRAINT "ReviewNote_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProgressUpdate" ADD CONSTRAINT "ProgressUpdate_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "District" ADD CONSTRAINT "District_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Budget" ADD CONSTRAINT "Budget_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Budget" ADD CONSTRAINT "Budget_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Amendment" ADD CONSTRAINT "Amendment_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "Round"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
