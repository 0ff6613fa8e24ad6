/**
 * A ledger is kept in batches: an import, a plan's fills, or what was typed. A batch's rows are gzipped JSON
 * that workers pack and unpack, so that main writes 100,000 transactions as one value.
 */
export const accountChanges = `
  CREATE TABLE ledgers (
    portfolio_id INTEGER PRIMARY KEY REFERENCES portfolios ON DELETE CASCADE,
    revision INTEGER NOT NULL DEFAULT 0,
    settings TEXT NOT NULL DEFAULT '{}' CHECK (json_valid(settings)),
    -- What the batches add up to; null while they are empty.
    balances TEXT CHECK (balances IS NULL OR json_valid(balances)),
    -- The holdings from before the first batch, which return when the last is undone.
    typed_holdings TEXT
  ) STRICT;

  CREATE TABLE ledger_batches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    portfolio_id INTEGER NOT NULL REFERENCES ledgers ON DELETE CASCADE,
    origin TEXT NOT NULL,
    label TEXT NOT NULL,
    plan_id INTEGER REFERENCES plans ON DELETE SET NULL,
    saved_at INTEGER NOT NULL,
    removed_at INTEGER,
    count INTEGER NOT NULL,
    -- Pairs of a name in the rows and the id of its series, or null, by which a renamed series is followed.
    links TEXT NOT NULL CHECK (json_valid(links)),
    rows BLOB NOT NULL
  ) STRICT;
  CREATE INDEX ledger_batches_by_portfolio ON ledger_batches (portfolio_id);

  -- What brokers call a series: its ISIN, CUSIP and other names. Without a series, the name stands for cash.
  CREATE TABLE aliases (
    alias TEXT PRIMARY KEY COLLATE NOCASE,
    series_id INTEGER REFERENCES series ON DELETE CASCADE
  ) STRICT;

  -- The user's corrections to a broker's layout, by its headings.
  CREATE TABLE account_layouts (
    signature TEXT PRIMARY KEY,
    corrections TEXT NOT NULL CHECK (json_valid(corrections))
  ) STRICT;
`;
