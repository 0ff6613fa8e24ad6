/** A series' payouts, splits and closes lie beside its values, so that a list does not read them. */
export const dataChanges = `
  ALTER TABLE series ADD COLUMN share_history TEXT;
  ALTER TABLE series_before_import ADD COLUMN share_history TEXT;
`;
