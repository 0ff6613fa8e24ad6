export const riskChanges = `
  -- A run's returns with its window, start or opening nudged. They can always be made again.
  CREATE TABLE run_nudges (
    run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    nudged BLOB NOT NULL
  ) STRICT;
`;
