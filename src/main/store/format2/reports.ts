export const reportsChanges = `
  CREATE TABLE report_settings (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    settings TEXT NOT NULL CHECK (json_valid(settings))
  ) STRICT;

  CREATE TABLE commentaries (
    portfolio_id INTEGER NOT NULL REFERENCES portfolios ON DELETE CASCADE,
    kind TEXT NOT NULL,
    written_at INTEGER NOT NULL,
    text TEXT NOT NULL,
    PRIMARY KEY (portfolio_id, kind)
  ) STRICT;
`;
