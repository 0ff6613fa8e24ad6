export const tuneTables = `
  CREATE TABLE searches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    portfolio_id INTEGER NOT NULL REFERENCES portfolios ON DELETE CASCADE,
    saved_at INTEGER NOT NULL,
    deleted_at INTEGER,
    snapshot TEXT NOT NULL,
    request TEXT NOT NULL,
    chain TEXT
  ) STRICT;
  CREATE INDEX searches_by_portfolio ON searches (portfolio_id);

  CREATE TABLE trials (
    search_id INTEGER NOT NULL REFERENCES searches ON DELETE CASCADE,
    point TEXT NOT NULL,
    trial TEXT NOT NULL,
    adoption TEXT,
    PRIMARY KEY (search_id, point)
  ) STRICT;
`;
