/** Runs from before there was a budget count as pinned. Their histories are packed without any rounding. */
export const runsChanges = `
  ALTER TABLE runs ADD COLUMN pinned INTEGER NOT NULL DEFAULT 0;
  UPDATE runs SET pinned = 1;

  ALTER TABLE run_histories RENAME TO old_histories;
  CREATE TABLE run_histories (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    run BLOB NOT NULL
  ) STRICT;
  INSERT INTO run_histories SELECT run_id, packed(run) FROM old_histories;
  DROP TABLE old_histories;

  ALTER TABLE run_contrasts RENAME TO old_contrasts;
  CREATE TABLE run_contrasts (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    contrasts BLOB NOT NULL
  ) STRICT;
  INSERT INTO run_contrasts SELECT run_id, packed(contrasts) FROM old_contrasts;
  DROP TABLE old_contrasts;
`;
