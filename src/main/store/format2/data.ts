export const dataChanges = ``;
