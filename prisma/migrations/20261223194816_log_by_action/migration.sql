-- Every new entry looks up the stage of its round.
CREATE INDEX "LogEntry_chain_action_idx" ON "LogEntry"("chain", "action");
