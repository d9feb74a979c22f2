-- AlterTable
ALTER TABLE "City" ADD COLUMN     "country" TEXT NOT NULL DEFAULT '';
