export const accountChanges = ``;
