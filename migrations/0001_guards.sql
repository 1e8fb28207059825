-- Every statement here can run again: opening a register puts back any guard that has gone missing.
-- INSERT OR REPLACE passes the update and delete triggers, so an insert must bring the very next seq.
CREATE TRIGGER IF NOT EXISTS entries_in_order BEFORE INSERT ON entries
WHEN NEW.seq IS NOT (SELECT coalesce(max(seq), 0) + 1 FROM entries)
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;
--> statement-breakpoint
CREATE TRIGGER IF NOT EXISTS entries_no_update BEFORE UPDATE ON entries
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;
--> statement-breakpoint
CREATE TRIGGER IF NOT EXISTS entries_no_delete BEFORE DELETE ON entries
BEGIN SELECT RAISE(ABORT, 'entries are append-only'); END;
--> statement-breakpoint
CREATE TRIGGER IF NOT EXISTS seals_in_order BEFORE INSERT ON seals
WHEN NEW.id IS NOT (SELECT coalesce(max(id), 0) + 1 FROM seals)
BEGIN SELECT RAISE(ABORT, 'seals are append-only'); END;
--> statement-breakpoint
CREATE TRIGGER IF NOT EXISTS seals_no_update BEFORE UPDATE ON seals
BEGIN SELECT RAISE(ABORT, 'seals are append-only'); END;
--> statement-breakpoint
CREATE TRIGGER IF NOT EXISTS seals_no_delete BEFORE DELETE ON seals
BEGIN SELECT RAISE(ABORT, 'seals are append-only'); END;
--> statement-breakpoint
-- Indexes on the body itself, rather than columns beside it, cannot disagree with what is hashed.
CREATE INDEX IF NOT EXISTS entries_by_day ON entries (CASE WHEN json_valid(body) THEN substr(body ->> 'at', 1, 10) END);
--> statement-breakpoint
CREATE INDEX IF NOT EXISTS entries_by_command ON entries (CASE WHEN json_valid(body) THEN body ->> 'commandId' END);
--> statement-breakpoint
CREATE VIRTUAL TABLE IF NOT EXISTS search USING fts5(words, facets, content='', columnsize=0, tokenize='unicode61 remove_diacritics 2');
