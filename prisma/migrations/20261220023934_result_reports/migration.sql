-- CreateTable
CREATE TABLE "ResultReport" (
    "budgetId" UUID NOT NULL,
    "format" INTEGER NOT NULL,
    "report" TEXT NOT NULL,

    CONSTRAINT "ResultReport_pkey" PRIMARY KEY ("budgetId","format")
);

-- AddForeignKey
ALTER TABLE "ResultReport" ADD CONSTRAINT "ResultReport_budgetId_fkey" FOREIGN KEY ("budgetId") REFERENCES "BudgetResult"("budgetId") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ResultReport" EXECUTE FUNCTION refuse_change();
