export const modelsChanges = `
  CREATE TABLE models (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    settings TEXT NOT NULL CHECK (json_valid(settings))
  ) STRICT;
`;
