export const reportsChanges = ``;
