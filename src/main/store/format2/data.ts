/** A series' payouts, splits and closes, and the place of its file, stay out of the summary that the window gets. */
export const dataChanges = `
  ALTER TABLE series ADD COLUMN share_history TEXT;
  ALTER TABLE series ADD COLUMN origin TEXT;
  ALTER TABLE series_before_import ADD COLUMN share_history TEXT;
  ALTER TABLE series_before_import ADD COLUMN origin TEXT;
`;
